import { checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import {
  FOLLOWING_OPTIONS,
  followingSelector,
  NEAREST_OPTIONS,
  nearestSelector,
  type PickFollowingOptions,
  type PickNearestOptions,
} from '../components/selectors/by-distance.ts';
import type { Strategy } from '../mechanism/strategy.ts';
import { CURVE_OPTIONS, type CurveOptions, followCurve } from './time-based.ts';

/** The curve of `oriented`, and which of the partner's offers it keeps near. */
export interface OrientedOptions extends CurveOptions, PickNearestOptions {}

/** The curve of `following`, and how it weighs its utility against nearness to the partner's offers. */
export interface FollowingOptions extends CurveOptions, PickFollowingOptions {}

/**
 * As `timeBased`, but of the outcomes that meet its target it offers the nearest to its partner's first, last or best
 * offer. Until it has received one, it offers its best.
 */
export function oriented(options: OrientedOptions = {}): Strategy {
  checkStrayOptions('oriented', arguments, 1);
  checkOptions('oriented', options, [...CURVE_OPTIONS, ...NEAREST_OPTIONS]);
  return followCurve('oriented', options, nearestSelector('oriented', options));
}

/**
 * As `timeBased`, but of the outcomes that meet its target it offers the one that best combines its own utility with
 * closeness to its partner's first, last or all offers. Until it has received one, it offers its best.
 */
export function following(options: FollowingOptions = {}): Strategy {
  checkStrayOptions('following', arguments, 1);
  checkOptions('following', options, [...CURVE_OPTIONS, ...FOLLOWING_OPTIONS]);
  return followCurve('following', options, followingSelector('following', options));
}
