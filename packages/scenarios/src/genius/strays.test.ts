import { describe, expect, test } from 'vitest';
import {
  changed,
  GENIUS_DOMAIN,
  GENIUS_PROFILE,
  GENIUS_RECTANGLES,
  UTILITIES,
  utilitiesOf,
} from '../samples.fixtures.ts';
import { ignoredIn, readFolder } from '../scenarios.fixtures.ts';

const read = (profile, domain = GENIUS_DOMAIN) => readFolder({ 'bar.xml': domain, 'guest.xml': profile });
const reservation = (value) => `<reservation value="${value}"/>`;

describe('the reservation and the discount', () => {
  const BARE = changed(GENIUS_PROFILE, /<discount_factor.*\n<reservation.*\n/, '');
  const placed = ({ root = '', objective = '', issue = '' }, profile = BARE) =>
    profile.replace('</objective>', `${objective}$&${root}`).replace('</issue>', `${issue}$&`);

  test.each([
    [{ objective: reservation(0.6) }, 0.6, 0],
    [{ issue: reservation(0.6) }, 0.6, 0],
    [{ root: reservation(0.6), objective: reservation('.6') }, 0.6, 0],
    [{ root: reservation(0.1), objective: reservation(0.6) }, 0.6, 1],
    [{ objective: reservation(0.1), issue: reservation(0.6) }, 0.6, 1],
    [{ root: reservation(0.6) + reservation(0.1) }, 0.6, 1],
  ])('count where Genius finds them, in %j', async (places, value, nWarnings) => {
    const scenario = await read(placed(places));
    expect([scenario.profiles[0].ufun.reservedValue, ignoredIn(scenario).length]).toEqual([value, nWarnings]);
    const discounted = await read(placed(places).replaceAll('reservation', 'discount_factor'));
    expect(discounted.profiles[0].ufun.discounts).toMatchObject([{ discount: value }]);
  });

  test('count only under the root of a nonlinear profile', async () => {
    const scenario = await read(placed({ objective: reservation(0.6) }, GENIUS_RECTANGLES));
    expect(scenario.profiles[0].ufun.reservedValue).toBe(0);
    expect(ignoredIn(scenario)).toEqual([
      expect.stringContaining('<reservation> is not directly inside <utility_space>'),
    ]);
  });
});

describe('what Genius passes over', () => {
  test.each([GENIUS_PROFILE, GENIUS_RECTANGLES])('is nothing in sound file %#', async (profile) => {
    expect(ignoredIn(await read(profile))).toEqual([]);
  });

  test.each([
    [
      GENIUS_PROFILE,
      '<reservation',
      '<Reservation',
      /line 14: <Reservation> has no meaning.*Did you mean "reservation"/,
    ],
    [GENIUS_PROFILE, '<discount_factor', '<discount', /<discount> has no meaning inside <utility_space>/],
    [GENIUS_PROFILE, '<utility_space', '$& reservation="1"', /has the unknown attribute "reservation"/],
    [GENIUS_PROFILE, '<evaluator', '<evaluater', /Did you mean "evaluator"/],
    [GENIUS_PROFILE, /<evaluator.*/, '$&$&', /<issue> has a second <evaluator>/],
    [GENIUS_PROFILE, '<item value="10"', '$& evaluation="1"/>$&', /"10" of issue "drink" has the earlier evaluation 1/],
    [GENIUS_PROFILE, 'factor value="1"', 'factor value="90"', /the discount factor 90 is not from 0 to 1/],
    [GENIUS_PROFILE, 'name="drink"', 'name="price"', /the name "price" is another issue's/],
    [
      GENIUS_PROFILE,
      '</objective>',
      '<objective index="7"/><weight index="7" value="0.5"/>$&',
      /weight of objective 7/,
    ],
    [GENIUS_RECTANGLES, 'aggregation', 'agregation', /Did you mean "aggregation"/],
    [GENIUS_RECTANGLES, '<INCLUDES', '<includes', /Did you mean "INCLUDES"/],
    [GENIUS_RECTANGLES, '<EXCLUDES', '<INCLUDES index="5" min="1" max="1"/>$&', /<INCLUDES> stands beside <EXCLUDES>/],
    [GENIUS_RECTANGLES, 'weight="1"', 'weight="2"', /the outermost <ufun> has a weight/],
    [
      GENIUS_RECTANGLES,
      '</utility>',
      '<hyperRectangle utility="1"/>$&',
      /<hyperRectangle> has no meaning inside <utility>/,
    ],
  ])('is told of, %#', async (profile, from, to, warning) => {
    expect(ignoredIn(await read(changed(profile, from, to)))).toEqual([expect.stringMatching(warning)]);
  });

  test('includes a discount in the domain', async () => {
    const scenario = await read(
      GENIUS_PROFILE,
      changed(GENIUS_DOMAIN, '<objective', '<discount_factor value="0.5"/>$&'),
    );
    expect(ignoredIn(scenario)).toEqual([expect.stringMatching(/^bar.xml, line 3: <discount_factor> has no meaning/)]);
  });
});

test('a value that the domain lists twice counts once', async () => {
  const domain = changed(GENIUS_DOMAIN, '</issue>', '<item index="3" value="café"/>$&');
  expect(utilitiesOf(await read(GENIUS_PROFILE, domain))).toEqual(UTILITIES);
});

test("an integer issue's slope and offset come before its parameters", async () => {
  const profile = changed(GENIUS_PROFILE, 'offset="0"', '$& parameter0="1" parameter1="0"');
  expect(utilitiesOf(await read(profile))).toEqual(UTILITIES);
});
