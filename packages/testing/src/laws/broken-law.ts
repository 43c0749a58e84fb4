import { CounterofferError } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';
import { indent, showTrace } from '../play/text.ts';
import type { Trace } from '../play/trace.ts';
import { AWKWARD } from '../scenarios/awkward.ts';
import { sourceOf } from '../scenarios/source.ts';
import { isElusive } from './breach.ts';
import { LAWS, type Law, STRICT_LAWS } from './names.ts';
import type { CheckSettings } from './options.ts';
import { showReplay } from './replay.ts';
import type { Finding } from './search.ts';
import { AS_CODE, type Wording } from './wording.ts';

/** What `checkStrategy` throws. If the strategy threw, that exception is its `cause`. */
export class BrokenLawError extends CounterofferError {
  /** The name of a built-in law, such as 'rationalOffers', or of one of yours. */
  readonly law: string;
  /** The `replay` option that tries this scenario alone. */
  readonly replay: string;
  readonly #trace: Trace;

  /** @internal */
  constructor(strategy: string, finding: Finding, settings: CheckSettings) {
    const { breach } = finding;
    super('failed-check', describe(strategy, finding, settings), 'cause' in breach ? { cause: breach.cause } : {});
    this.law = breach.law;
    this.replay = showReplay(finding.replay);
    this.#trace = breach.trace;
  }

  /** The smallest session that breaks the law. It is a getter, so that test runners do not print all of it. */
  get trace(): Trace {
    return this.#trace;
  }
}

function describe(strategy: string, { sketch, breach, replay, survey }: Finding, settings: CheckSettings): string {
  const { law, isOwn, trace, at, rerun } = breach;
  const title = isOwn ? show(law) : `that ${LAWS[law as Law]} (${law})`;
  const { wording = AS_CODE } = settings;
  const isFault = law === 'validMoves' || law === 'noExceptions';
  const mayKnowItsIssues = isFault && !settings.space && !settings.ufun && survey && survey.count > survey.of / 2;
  return [
    `Strategy ${show(strategy)} breaks the law ${title}.`,
    [breach.problem, breach.mend].filter(Boolean).join('\n'),
    trace.moves.length > 0 && showTrace(trace, at),
    rerun && `${rerun.label}:\n\n${showTrace(rerun.trace, rerun.at ?? at)}`,
    rerun?.trace.result.faults[0]?.message,
    `The smallest scenario found:\n\n${indent(sourceOf(breach.sketch ?? sketch, settings))}`,
    survey && describeSurvey(survey, wording),
    mayKnowItsIssues && `If it is written for certain issues, pass their ${wording.issues}.`,
    !isOwn && STRICT_LAWS.includes(law as Law) && `If it does this on purpose, pass ${wording.without('laws', law)}.`,
    `To replay it, add ${wording.replay(settings.seed, showReplay(replay))} to the check's options.` +
      (isElusive(breach) ? '\nIf it then passes, it takes the earlier sessions too: leave out replay.' : ''),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function describeSurvey({ count, of, common }: NonNullable<Finding['survey']>, wording: Wording): string {
  const share = `It breaks this law in ${count} of ${of} scenarios`;
  if (common.length === 0) return `${share}.`;
  const traits = common.map((name) => AWKWARD[name]).join(' and ');
  const exclusions = common.map((name) => wording.without('cases', name)).join(' or ');
  return `${share}, ${count > 1 ? 'each' : 'one'} with ${traits}.\nIf it is not meant for those, pass ${exclusions}.`;
}
