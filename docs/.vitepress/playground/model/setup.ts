// A setup says all that decides a negotiation. The page, its link and its script are each made from one.
import { strategyCatalog } from 'counteroffer';
import * as z from 'zod';

/** In place of a strategy's name, for the seat that the visitor takes. */
export const PERSON = 'person';

export const RANGES = {
  nSteps: { min: 1, max: 1000 },
  seed: { min: 0, max: 1_000_000_000 },
  issues: { min: 1, max: 50 },
  values: { min: 2, max: 100 },
} as const;

const within = ({ min, max }: { min: number; max: number }) => z.int().min(min).max(max);
const seed = within(RANGES.seed);

/** A file that is not UTF-8 keeps its bytes, whose encoding is for the library to tell. */
const file = z.union([
  z.strictObject({ name: z.string(), text: z.string() }),
  z.strictObject({ name: z.string(), base64: z.base64() }),
]);

const source = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.enum(['jobOffer', 'supplyContract']) }),
  z.strictObject({ kind: z.enum(['league2024', 'itemDivision']), seed }),
  z.strictObject({
    kind: z.literal('random'),
    seed,
    issues: within(RANGES.issues),
    values: within(RANGES.values),
    conflict: z.number().min(0).max(1),
  }),
  z.strictObject({
    kind: z.literal('files'),
    folder: z.string().optional(),
    files: z.array(file),
    /** The file of the domain that is played, among several. Default: the first that can be played. */
    domain: z.string().optional(),
  }),
]);

const player = z.enum([PERSON, ...strategyCatalog.map(({ name }) => name)]);
const profile = z.int().min(0);

export const setupSchema = z.strictObject({
  source,
  /** The positions of the profiles that play. Default: those that `chooseParties` picks. */
  profiles: z.tuple([profile, profile]).optional(),
  players: z.tuple([player, player]).refine((both) => both.some((name) => name !== PERSON), 'Only one can be a person'),
  nSteps: within(RANGES.nSteps),
  seed,
  /** The person's moves so far. An offer is its values in the order of the issues, since any text can name one. */
  moves: z
    .array(z.union([z.enum(['accept', 'end']), z.array(z.union([z.string(), z.number(), z.boolean()]))]))
    .max(RANGES.nSteps.max),
});

export type Setup = z.infer<typeof setupSchema>;
export type Source = Setup['source'];
export type SourceFile = z.infer<typeof file>;
export type PersonMove = Setup['moves'][number];

export const FIRST_SETUP: Setup = {
  source: { kind: 'jobOffer' },
  players: ['lastOriented', 'lastOriented'],
  nSteps: 20,
  seed: 0,
  moves: [],
};
