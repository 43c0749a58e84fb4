import { WrongReply } from './wrong-reply.ts';

const NAMES = 'think|thinking|thoughts?|reasoning|analysis|reflection|scratchpad';
/** As `<think>`, `[THINK]` or `◁think▷`, or as a channel of the harmony format. */
const START = new RegExp(String.raw`<(?:${NAMES})>|[[◁]think[\]▷]|<\|channel\|>analysis`, 'i');
const END = new RegExp(String.raw`</(?:${NAMES})>|[[◁]/think[\]▷]|<\|channel\|>final<\|message\|>`, 'gi');

/** The reply without the thinking before it and the code fence around it. */
export function answerIn(reply: string): string {
  const text = afterThinking(reply).trim();
  const answer = (/^```\w*\n(.*)```$/s.exec(text.replaceAll('\r\n', '\n'))?.[1] ?? text).trim();
  if (answer === '') throw new WrongReply('It is empty.');
  return answer;
}

/** Some servers leave out the opening tag. */
function afterThinking(reply: string): string {
  // Within a JSON string, a tag is only text.
  const masked = reply.replace(/:\s*"(?:[^"\\\n]|\\.)*"\s*[,}]/g, (value) => ' '.repeat(value.length));
  const end = [...masked.matchAll(END)].at(-1);
  const start = end ? end.index + end[0].length : 0;
  if (START.test(masked.slice(start))) throw new WrongReply('It was cut off.');
  return reply.slice(start);
}
