import { expect, test } from 'vitest';
import { changed, GENIUSWEB_PROFILE, NEGOLOG_PROFILE } from '../samples.fixtures.ts';
import { ignoredIn, readFolder } from '../scenarios.fixtures.ts';

const read = (profile, before, entry) => readFolder({ 'guest.json': changed(profile, before, `${entry}, $&`) });

test.each([
  ['reservationBid', 'reservationbid', 'Did you mean "reservationBid"?'],
  ['reservationBid', 'reservationValue', 'Did you mean "reservationBid"?'],
  ['"issuevalues"', '"issueValues"', 'Did you mean "issuevalues"?'],
  ['"LinearAdditive', '"reservationBid": {"issuevalues": {}}, $&', 'belongs inside LinearAdditiveUtilitySpace'],
])("refuses GeniusWeb's %s as %s", async (from, to, message) => {
  await expect(readFolder({ 'guest.json': changed(GENIUSWEB_PROFILE, from, to) })).rejects.toThrow(message);
});

test.each(['reservedValue', 'reservation_value'])("refuses %s for NegoLog's reservationValue", async (key) => {
  const files = { 'guest.json': changed(NEGOLOG_PROFILE, 'reservationValue', key) };
  await expect(readFolder(files)).rejects.toThrow(`${key} is not known here. Did you mean "reservationValue"?`);
});

test.each([
  [GENIUSWEB_PROFILE, '"issueWeights"'],
  [GENIUSWEB_PROFILE, '"valueUtilities"'],
  [NEGOLOG_PROFILE, '"issueWeights"'],
])('warns of any other stray key, %#', async (profile, before) => {
  const scenario = await read(profile, before, '"discount": 0.9');
  expect(ignoredIn(scenario)).toEqual([expect.stringContaining('discount is not known here, and is passed over.')]);
});
