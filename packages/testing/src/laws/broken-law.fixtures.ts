import { drive } from '../play/drive.ts';
import { checkSettingsOf, PACE } from './options.ts';
import { firstFailure } from './search.ts';
import { Trial } from './trial.ts';

/** The law that `checkStrategy` would report, if any, without the time that shrinking takes. */
export function brokenLaw(strategy, options) {
  const settings = checkSettingsOf('brokenLaw', options, PACE);
  return drive('brokenLaw', firstFailure(strategy, new Trial(strategy, settings), settings))?.breach.law;
}
