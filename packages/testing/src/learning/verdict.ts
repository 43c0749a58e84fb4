import { counted } from '@counteroffer/core/internal';
import { showTable } from '../play/text.ts';
import type { Marks } from './lesson.ts';
import type { LearningPlan } from './options.ts';

/** How well an estimate ranks the partner's outcomes: Kendall's tau, from -1 to 1, as a mean over the sessions. */
export interface LearningReport {
  /** At the end of a session. */
  readonly learnt: number;
  /** Before any offer. */
  readonly prior: number;
  /** The baseline model's, on the same offers. */
  readonly baseline: number;
}

/** A mean tau that chance does not reach in 60 sessions. */
const CLEAR = 0.15;
/** With fewer offers than this to learn from, a sound model may fall short. */
const FEW_OFFERS = 5;

const mean = (marks: readonly Marks[], key: keyof Marks) =>
  marks.reduce((sum, mark) => sum + Number(mark[key]), 0) / marks.length;
const showTau = (tau: number) => (Math.abs(tau) < 0.005 ? 0 : tau).toFixed(2);

export function reportOf(marks: readonly Marks[]): LearningReport {
  return { learnt: mean(marks, 'learnt'), prior: mean(marks, 'prior'), baseline: mean(marks, 'baseline') };
}

/** Why the learner fails, if it does. */
export function failureOf(subject: string, marks: readonly Marks[], plan: LearningPlan): string | undefined {
  if (!marks.some(({ hasEstimate }) => hasEstimate)) {
    return (
      `${subject} publishes no estimate. Give its negotiator a method estimate() that returns what it has learnt, ` +
      'or give composeStrategy the model as { estimate }, or check the model itself.'
    );
  }
  const diagnosis = diagnose(marks, plan);
  if (diagnosis === undefined) return undefined;
  const { learnt, prior, baseline } = reportOf(marks);
  const rows = [
    ['its own, at the end', showTau(learnt)],
    ['its own, before any offer', showTau(prior)],
    [plan.baselineName, showTau(baseline)],
  ];
  const offers = mean(marks, 'offers');
  return [
    `${subject} ${diagnosis}`,
    showTable(['estimate', 'tau'], rows),
    `Kendall's tau with the partner's true ufun is 1 for the same order of outcomes, 0 for an unrelated one and -1 for ` +
      `the reverse. These are means over ${counted(marks.length, 'session')}, and the first must exceed the others by ${plan.margin}.`,
    offers < FEW_OFFERS &&
      `It saw only ${offers.toFixed(1)} offers a session. If it accepts or ends early, check the model itself.`,
  ]
    .filter(Boolean)
    .join('\n\n');
}

function diagnose(marks: readonly Marks[], { margin, baselineName }: LearningPlan): string | undefined {
  const { learnt, prior, baseline } = reportOf(marks);
  const [withOwn, truthWithOwn] = [mean(marks, 'estimateWithOwn'), mean(marks, 'truthWithOwn')];
  const clear = CLEAR * Math.sqrt(Math.max(1, 60 / marks.length));
  // Even an estimate that beats the baseline may have both sides' offers mixed in it.
  if (withOwn > Math.max(0, truthWithOwn) + clear) {
    return (
      `takes its own preferences for the partner's: its estimate has a tau of ${showTau(withOwn)} with its own ufun, ` +
      `where the partner's ufun has ${showTau(truthWithOwn)}.\n` +
      "It may be learning from its own offers. Observe only the partner's, in onPartnerOffer."
    );
  }
  if (learnt > prior && learnt >= Math.max(prior, baseline) + margin) return undefined;
  if (learnt < Math.min(0, prior) - clear) {
    return (
      'learns backwards: the more the partner likes an outcome, the lower it rates it.\n' +
      'A partner offers what it likes most often, and first. Look for a wrong sign, or a cost where a utility belongs.'
    );
  }
  if (marks.every((mark) => mark.learnt === mark.prior)) {
    return (
      "learns nothing: its estimate is as good after the partner's offers as before them.\n" +
      'See that each offer reaches the model, and that evaluate reads what observe has written, not an earlier copy.'
    );
  }
  const rival = prior >= baseline ? 'what it guessed before any offer' : baselineName;
  return (
    `learns too little: its estimate does not beat ${rival} by the margin.\n` +
    "It may forget offers, give the partner's late concessions as much weight as its first offers, or keep one memory for all sessions."
  );
}
