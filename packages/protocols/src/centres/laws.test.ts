import { timeBased } from '@counteroffer/sao';
import { testLaws } from '../laws.fixtures.ts';
import { centreUfun, lookAhead, negotiateWithEdges, negotiateWithEdgesAsync } from './index.ts';

/** The first party as a centre, and the second as its one edge. */
function asCentre({ parties: [first, edge], ...rules }) {
  const ufun = centreUfun({ kind: 'max', ufuns: [first.ufun], reservedValue: first.ufun.reservedValue });
  return { ...rules, centre: { ...first, ufun }, edges: [edge] };
}

const asSession = ({ sessions, deals, utilities, faults }) => ({
  ...sessions[0],
  agreement: deals[0],
  utilities,
  faults,
});

const protocol = {
  negotiate: (options) => asSession(negotiateWithEdges(asCentre(options))),
  negotiateAsync: async (options) => asSession(await negotiateWithEdgesAsync(asCentre(options))),
};

testLaws('a centre', protocol, {
  strategy: lookAhead({ strategy: timeBased({ stochastic: true }) }),
  maxParties: 2,
  nPlain: 1,
});
