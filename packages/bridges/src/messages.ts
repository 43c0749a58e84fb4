// The protocol between Counteroffer and a program: a line of JSON each way, in turn. party.schema.json is made from this.
import { z } from 'zod';

export const PROTOCOL = 1;

const value = z.union([z.string(), z.number(), z.boolean()]).meta({ id: 'value' });
/** Left to the space to check, which also knows how to treat a key such as `__proto__`. */
const outcome = z.unknown().meta({ id: 'outcome', description: 'An object with a value for each issue, by name' });
const data = z.unknown().describe('Any JSON that goes with a move');
const index = z.int().nonnegative();
const party = index.nullable().describe("A party's index, or null where the rules hide it");
const time = {
  step: index.describe('Rounds count from 0'),
  relativeTime: z.number().describe('From 0 to 1: (step + 1) / (nSteps + 1) or elapsed / timeLimit, the larger'),
  elapsed: z.number().describe('Seconds since the first turn'),
};
const agent = z.string().nullable().describe('For a program that hosts several agents, which one');

const issue = z.union([
  z.object({ name: z.string(), kind: z.enum(['categorical', 'ordered']), values: z.array(value) }),
  z.object({ name: z.string(), kind: z.enum(['integer', 'continuous']), min: z.number(), max: z.number() }),
]);

const discount = z.object({
  kind: z.enum(['exponential', 'linear']),
  factor: z.enum(['step', 'relativeTime', 'elapsed']),
  dynamicReservation: z.boolean(),
  discount: z.number().optional(),
  toward: z.number().optional(),
  cost: z.number().optional(),
  power: z.number().optional(),
});

const term = z.object({
  issue: z.string(),
  weight: z.number(),
  scores: z
    .array(z.tuple([value, z.number()]))
    .describe('Each value and its score. For a continuous issue or over 65,536 integers, corners to join by lines'),
});

const terms = { reservedValue: z.number().nullable(), discounts: z.array(discount) };

const preferences = z
  .discriminatedUnion('kind', [
    z
      .object({ kind: z.literal('additive'), bias: z.number(), terms: z.array(term), ...terms })
      .describe('bias + the sum of weight × score'),
    z
      .object({ kind: z.literal('table'), rows: z.array(z.tuple([z.array(value), z.number()])), ...terms })
      .describe('Every outcome of the space, as its values in issue order, and its utility'),
    z
      .object({
        kind: z.literal('files'),
        files: z.array(z.object({ name: z.string(), content: z.string() })),
        ...terms,
      })
      .describe("Only for Counteroffer's own hosts: files in their platform's format"),
  ])
  .meta({ id: 'preferences' });

const event = z
  .object({
    type: z.enum(['offer', 'accept', 'reject', 'join', 'leave']),
    party,
    step: index,
    outcome: outcome.optional(),
    data: data.optional(),
  })
  .meta({ id: 'event' });
const events = z.array(event).describe('What the other parties have done since the last request, in order');

const message = z
  .object({
    step: index,
    party,
    move: z
      .enum(['accept', 'reject', 'pass', 'wait', 'end', 'leave'])
      .nullable()
      .describe('Null where the rules hide it'),
    data,
  })
  .meta({ id: 'message' });
const messages = z
  .array(message)
  .optional()
  .describe('What the others have sent with moves other than offers since the last request, if anything');

export const requestSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('hello'), protocol: z.literal(PROTOCOL), agent }),
  z.object({
    type: z.literal('start'),
    agent,
    options: z.record(z.string(), z.unknown()),
    seed: index.describe('Below 2^31'),
    party: index,
    nParties: index,
    partyNames: z.array(z.string()).nullable(),
    nSteps: index.nullable(),
    timeLimit: z.number().nullable(),
    turnTimeLimit: z.number().nullable(),
    storage: z.string().nullable().describe('The absolute path of a folder that lasts from game to game'),
    annotation: z.unknown(),
    privateAnnotation: z.unknown(),
    scenarioId: z.string().describe('The same whenever issues and preferences are, for a cache'),
    issues: z.array(issue),
    preferences,
    partnerPreferences: preferences
      .optional()
      .describe("Under showUfuns, the one partner's, with a reserved value of 0 and no discounts"),
  }),
  z.object({
    type: z.literal('turn'),
    ...time,
    offer: outcome.describe('What is on the table, or null'),
    data: data.optional(),
    proposer: party,
    nAcceptances: index.nullable(),
    events,
    messages,
  }),
  z.object({
    type: z.literal('end'),
    ...time,
    status: z.enum(['agreement', 'timedOut', 'ended', 'error']),
    reason: z.string(),
    agreement: outcome.describe('The deal, or null'),
    endedBy: party,
    events,
    messages,
  }),
  z
    .object({
      type: z.literal('estimate'),
      outcomes: z.array(z.array(value)).describe('Each as its values in issue order'),
    })
    .describe(
      "Under scoreEstimates, after 'end', if the program has said that it estimates. It may come several times",
    ),
]);

const word = <Type extends string>(type: Type) => z.strictObject({ type: z.literal(type) });
export const failure = z.strictObject({ type: z.enum(['error', 'unsupported']), message: z.string() });

/** By the type of the request that it answers. */
export const replySchemas = {
  hello: z.discriminatedUnion('type', [
    word('hello').extend({
      protocol: z.number(),
      digest: z.string().optional().describe("Changes whenever the agent's code does"),
    }),
    failure,
  ]),
  start: z.discriminatedUnion('type', [
    word('ready').extend({ estimates: z.boolean().optional().describe("Whether it answers 'estimate'") }),
    failure,
  ]),
  turn: z.discriminatedUnion('type', [
    word('offer').extend({ outcome, data: data.optional() }),
    ...(['accept', 'end', 'leave', 'pass'] as const).map((type) => word(type).extend({ data: data.optional() })),
    failure,
  ]),
  end: z.discriminatedUnion('type', [word('done'), failure]),
  estimate: z.discriminatedUnion('type', [
    word('estimate').extend({
      utilities: z
        .array(z.number())
        .nullable()
        .describe("The partner's likely utility of each outcome, or null for no estimate"),
    }),
    failure,
  ]),
};

export type Request = z.infer<typeof requestSchema>;
export type RequestOf<Type extends Request['type']> = Extract<Request, { type: Type }>;
export type ReplyTo<Type extends Request['type']> = Exclude<
  z.infer<(typeof replySchemas)[Type]>,
  z.infer<typeof failure>
>;
export type PartnerEvent = z.infer<typeof event>;
export type Preferences = z.infer<typeof preferences>;
