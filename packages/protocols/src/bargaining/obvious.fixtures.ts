// The rules and the six strategies, written from lists and searches, on tables of utilities.

function obviousParty(name, { utilities, reserved }) {
  const ids = [...utilities.keys()];
  const rational = ids.filter((id) => utilities[id] >= reserved).sort((a, b) => utilities[b] - utilities[a] || a - b);
  const plan = [...(name[0] === 'w' ? ids.filter((id) => utilities[id] < reserved).reverse() : []), ...rational];
  const taken = [];
  return {
    propose: (step) => (rational.length === 0 ? 'end' : plan[Math.min(step, plan.length - 1)]),
    accepts(id, from) {
      const earlier = taken.filter((it) => it.from === from).map((it) => utilities[it.id]);
      const beats = (utility) =>
        name[2] === 'r' || utilities[id] > utility || (name[2] === 'n' && utilities[id] === utility);
      return utilities[id] >= reserved && earlier.every(beats) && taken.push({ id, from }) > 0;
    },
  };
}

export function obviousSession(tables, names, { acceptance, offering, combine, nSteps = Infinity }) {
  const parties = tables.map((table, at) => obviousParty(names[at], table));
  const everyone = [...parties.keys()];
  const others = (party) => everyone.filter((other) => other !== party);
  const trace = [];
  const over = (status, agreement = null) => ({ status, agreement, trace });

  function isComplete(id, booked) {
    const offers = booked.filter((offer) => offer[2] === id);
    const took = (party, from) => offers.some(([, by, , acceptors]) => by === from && acceptors.includes(party));
    const hasAccepted = (party) =>
      others(party)[acceptance === 'every' ? 'every' : 'some']((from) => took(party, from));
    return everyone.every((party) => offers.some(([, by]) => by === party) && hasAccepted(party));
  }

  for (let step = 0; step < nSteps; step++) {
    let repeats = 0;
    for (const party of everyone) {
      const id = parties[party].propose(step);
      if (id === 'end') return over('ended');
      const isRepeat = trace.some((offer) => offer[1] === party && offer[2] === id);
      if (isRepeat) repeats++;
      if (isRepeat && offering === 'unique') continue;
      trace.push([step, party, id, others(party).filter((other) => parties[other].accepts(id, party))]);
    }
    const fresh = trace.filter((offer) => offer[0] === step);
    const won = fresh.filter((offer) => offer[3].length === parties.length - 1);
    let deal = fresh.find((offer) => isComplete(offer[2], trace.slice(0, trace.indexOf(offer) + 1)));
    if (combine === 'any') deal = won[0];
    if (combine === 'all') deal = won.filter((offer) => offer[2] === won[0][2])[parties.length - 1];
    if (deal) return over('agreement', deal[2]);
    if (acceptance ? repeats === parties.length : fresh.length < parties.length) return over('ended');
  }
  return over('timedOut');
}
