/** These say what this process is to run, or would clash with it. */
const OWN = /^(-(e|p|pe|i)$|--(eval|print|interactive|input-type|inspect|debug-port|test|watch|run)\b)/;

/** The options of Node that a worker should have too, such as loaders and conditions. */
export function inheritedOptions(options: readonly string[]): string[] {
  let isOwn = false;
  return options.filter((option, at) => {
    // A script is the value of the option before it, even if it starts with a dash.
    const isValue = !option.startsWith('-') || /^(-e|-pe|--eval)$/.test(options[at - 1] ?? '');
    if (!isValue) isOwn = OWN.test(option);
    return !isOwn;
  });
}
