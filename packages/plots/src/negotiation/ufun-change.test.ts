import { createSession, integer, linearAdditive, outcomeSpace, timeBased } from 'counteroffer';
import { summarize } from 'counteroffer/analysis';
import { expect, test } from 'vitest';
import { negotiationReport } from '../index.ts';

test('a report goes by the last ufun and says so, and an earlier one is refused', () => {
  const space = outcomeSpace({ price: integer(0, 10) });
  const ufunOf = (price) => linearAdditive(space, { values: { price }, reservedValue: 0 });
  const buyer = { name: 'buyer', ufun: ufunOf((price) => 10 - price), strategy: timeBased({ name: 'patient' }) };
  const seller = { name: 'seller', ufun: ufunOf((price) => price), strategy: timeBased() };
  const session = createSession({ nSteps: 20, parties: [buyer, seller] });
  const ufun = ufunOf((price) => 20 - 2 * price);
  session.step();
  session.setUfun(0, ufun);
  const result = session.run();

  const report = negotiationReport(summarize([{ ...buyer, ufun }, seller], { result }));
  expect(report).toContain('The ufun of buyer was last changed in step 1.');
  expect(report).toContain('patient');
  expect(() => summarize([buyer, seller], { result })).toThrow("Give that party's last ufun");
});
