import { createRng } from '@counteroffer/core';
import { integer, outcomeSpace } from '@counteroffer/outcomes';
import { mapping } from '@counteroffer/preferences';
import fc from 'fast-check';
import { scripted, space } from '../mechanism/sessions.fixtures.ts';
import { defineStrategy } from '../mechanism/strategy.ts';
import { alwaysAccept, randomOffers, timeBased, tough } from '../negotiators/index.ts';
import { createSession } from '../sessions/session.ts';
import { runSessions } from './runners.ts';

export const trades = outcomeSpace({ quantity: integer(1, 5), deliveryDay: integer(1, 2), unitPrice: integer(1, 3) });

function randomUfuns(over) {
  const rng = createRng('ufuns');
  return Array.from({ length: 12 }, (_, index) =>
    mapping(over, {
      utilities: [...over].map((outcome) => [outcome, rng.next()]),
      reservedValue: [0, 0, 0.4, 0.8][index % 4],
    }),
  );
}

export const ufuns = randomUfuns(space);
const tradeUfuns = randomUfuns(trades);

/** Passes, and accepts offers that it has passed over, which is what catches a controller out. */
const fickle = defineStrategy('fickle', ({ space, rng }) => ({
  propose: () => (rng.next() < 0.4 ? null : space.random(rng)),
  respond: () => rng.pick(['accept', 'reject', 'reject', 'noResponse']),
}));

const PARTNERS = {
  boulware: timeBased(),
  conceder: timeBased({ curve: 'conceder' }),
  tough: tough(),
  eager: alwaysAccept(),
  random: randomOffers({ pAccept: 0.3, pEnd: 0.05 }),
  fickle,
  leaving: scripted([null, null, 'leave']),
  stubborn: randomOffers({ pAccept: 0 }),
};

const pairs = (n) => Array.from({ length: n }, (_, b) => Array.from({ length: b }, (_, a) => [a, b])).flat();

/** Edges between controllers, by number; `null` is a partner with a plain strategy. */
const GRAPHS = {
  star: (n) => Array.from({ length: n - 1 }, () => [0, null]),
  ring: (n) => Array.from({ length: n }, (_, at) => [at, (at + 1) % n]),
  complete: pairs,
};

export const SCHEDULES = ['roundRobin', 'shuffled', 'sequential', 'unevenSteps', 'unevenTurns'];

/** The details of each session, such as who opens, the deadline and the rules, are drawn from the seed. */
export function anyMarket({
  graphs = Object.keys(GRAPHS),
  schedules = SCHEDULES,
  partners = Object.keys(PARTNERS),
} = {}) {
  return fc.record({
    graph: fc.constantFrom(...graphs),
    size: fc.integer({ min: 2, max: 5 }),
    schedule: fc.constantFrom(...schedules),
    partners: fc.subarray(partners, { minLength: 1 }),
    hasOddRules: fc.boolean(),
    seed: fc.noBias(fc.nat()),
  });
}

/**
 * Seats a controller at each node, and plays the market out. `make` is given a node's ufun and seed. Returns the
 * nodes, the sessions, and every event in the order in which it happened.
 */
export function playMarket(market, make, { isTrade = false, rules = {} } = {}) {
  const rng = createRng(market.seed);
  const sometimes = () => market.hasOddRules && rng.next() < 0.25;
  const [nodes, sessions, events] = [[], [], []];

  const plainParty = () => ({
    ufun: rng.pick(isTrade ? tradeUfuns : ufuns),
    strategy: PARTNERS[rng.pick(market.partners)],
  });
  function nodeAt(index) {
    if (nodes[index] === undefined) {
      const ufun = rng.pick(ufuns);
      nodes[index] = { ufun, seats: new Map() };
      nodes[index].controller = make({ ufun, seed: `${market.seed} ${index}`, index, sessions });
    }
    return nodes[index];
  }

  for (const edge of GRAPHS[market.graph](market.size)) {
    const session = sessions.length;
    const parties = rng.shuffle(sometimes() ? [...edge, null] : edge).map((index, party) => {
      if (index === null) return plainParty();
      nodeAt(index).seats.set(session, party);
      return nodes[index].controller.seat({ id: String(session), ...(isTrade && { space: trades }) });
    });
    const options = {
      nSteps: 1 + rng.int(8),
      seed: rng.int(1e9),
      offeringIsAccepting: !sometimes(),
      oneOfferPerStep: sometimes(),
      avoidUltimatum: sometimes(),
      hideProposer: sometimes(),
      hideAcceptances: sometimes(),
      onEvent: (event) => events.push({ session, ...event }),
    };
    sessions.push(createSession({ ...options, ...rules, parties }));
  }
  return { nodes, sessions, events, results: runOn(market.schedule, sessions, rng) };
}

function runOn(schedule, sessions, rng) {
  if (!schedule.startsWith('uneven')) return runSessions(sessions, { order: schedule, seed: rng.int(1e9) });
  // Some sessions get many times the attention of others.
  const skewed = (running) => running[Math.floor(rng.next() ** 2.5 * running.length)];
  if (schedule === 'unevenSteps') return runSessions(sessions, { order: skewed });
  for (let running = sessions; running.length > 0; running = sessions.filter(({ status }) => status === 'running')) {
    skewed(running).turn();
  }
  return sessions.map(({ result }) => result);
}

/** The events in which the node's own party acted. */
export const movesOf = (node, events) =>
  events.filter((event) => event.party !== undefined && node.seats.get(event.session) === event.party);

/** The node's agreements, as the sessions have them. */
export const dealsOf = (node, results) =>
  [...node.seats.keys()].map((session) => results[session].agreement).filter((agreement) => agreement !== null);

/** One session for each partner, in which the controller moves first unless `partnerOpens` says otherwise. */
export function star(controller, partners, { partnerOpens = () => false, seat = {}, ...rules } = {}) {
  return partners.map((partner, index) => {
    const parties = [controller.seat(seat), partner];
    return createSession({ nSteps: 20, ...rules, parties: partnerOpens(index) ? parties.reverse() : parties });
  });
}
