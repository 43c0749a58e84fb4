/** Sizes past which a request is refused at once, with the code `too-large`. */
export const limits = Object.freeze({
  /** Outcomes that are evaluated, sorted or tested against a constraint in one pass. */
  listedOutcomes: 20_000_000,
  /** Outcomes returned as records in one array. */
  returnedOutcomes: 5_000_000,
  /** Bytes of one scenario file. */
  fileBytes: 32 * 2 ** 20,
  /** Levels of nesting in one scenario file. */
  fileDepth: 64,
  /** Aliases in one YAML file. */
  fileAliases: 100,
  /** Tags in one XML file, or keys and values in one YAML or JSON file once its aliases are expanded. */
  fileNodes: 2_000_000,
  /** Characters and values in the data of one move. */
  messageSize: 100_000,
});
