import { CounterofferError, manualClock } from '@counteroffer/core';
import { categorical, outcomeSpace } from '@counteroffer/outcomes';
import { mapping } from '@counteroffer/preferences';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { partiesOf } from '../mechanism/sessions.fixtures.ts';
import { randomOffers } from '../negotiators/index.ts';
import { resumeSession } from '../sessions/resume.ts';
import { createSession } from '../sessions/session.ts';

const parties = partiesOf([{ outcome: { price: 1 }, data: { text: 'Grüße', at: 1 } }, 2], [8, 7], [3]);
const options = { nSteps: 4, clock: manualClock(), parties };
const session = createSession(options);
session.step();
session.play({ price: 5 });
session.leave(2);
session.turn();
const checkpoint = session.checkpoint();
const text = JSON.stringify(checkpoint, null, 2);
const result = session.run();

const sortKeys = (_, value) =>
  value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort()) : value;

test.each([
  ['a byte-order mark', `\ufeff${text}`],
  ['Windows line ends', `${text.replaceAll('\n', '\r\n')}\r\n`],
  ['sorted keys', JSON.stringify(checkpoint, sortKeys)],
  ['UTF-8 bytes', Buffer.from(`\ufeff${text}`)],
  ['UTF-16 bytes', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['big-endian UTF-16 bytes with no mark', Buffer.from(text, 'utf16le').swap16()],
])('a file with %s resumes as a clean one does', (_, source) => {
  expect(resumeSession(source, options).run()).toEqual(result);
});

test.each([
  [text.slice(0, -20), 'invalid-file', 'not whole JSON'],
  [Buffer.from(text, 'latin1'), 'invalid-file', 'UTF-8'],
  [undefined, 'invalid-file', 'session.checkpoint()'],
  [result, 'invalid-file', 'session.checkpoint()'],
  [{ ...checkpoint, version: 5 }, 'unsupported', 'version 5'],
  [{ ...checkpoint, log: [{ ...checkpoint.log[0], clock: [-1] }] }, 'invalid-file', 'log[0].clock'],
  [text.replace('"Grüße"', `${'['.repeat(9999)}${']'.repeat(9999)}`), 'invalid-file', 'levels deep'],
  [{ ...checkpoint, log: checkpoint.log.slice(0, 1) }, 'invalid-option', 'leads to step 0, not 2'],
  [{ ...checkpoint, log: checkpoint.log.slice(1) }, 'invalid-option', 'does not fit'],
])('broken checkpoint %# is refused with its cause', (source, code, cause) => {
  expect(() => resumeSession(source, options)).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(cause) }),
  );
});

test('a file whose accents were decomposed resumes too', () => {
  const colours = outcomeSpace({ färg: categorical(['röd', 'blå']) });
  const party = { ufun: mapping(colours, { utilities: () => 1 }), strategy: randomOffers({ pAccept: 0 }) };
  const accented = { nSteps: 2, parties: [party, party] };
  const original = createSession(accented);
  original.turn();
  original.play({ färg: 'blå' });
  const decomposed = JSON.stringify(original.checkpoint()).normalize('NFD');
  expect(resumeSession(decomposed, accented).run()).toEqual(original.run());
});

test('whatever is put in place of any part, it resumes or is refused, and never crashes', () => {
  const pathsIn = (value, path = []) =>
    Object.entries(typeof value === 'object' ? (value ?? {}) : {}).flatMap(([key, item]) => [
      [...path, key],
      ...pathsIn(item, [...path, key]),
    ]);
  const words = fc.constantFrom('turn', 'open', 'play', 'join', 'leave', 'stop', 'accept', undefined, 1, 2, 7);
  const property = fc.property(
    fc.constantFrom(...pathsIn(checkpoint)),
    fc.oneof(words, fc.jsonValue()),
    (path, junk) => {
      const damaged = structuredClone(checkpoint);
      path.slice(0, -1).reduce((part, key) => part[key], damaged)[path.at(-1)] = junk;
      try {
        resumeSession(JSON.stringify(damaged), options).run();
      } catch (error) {
        expect(error).toBeInstanceOf(CounterofferError);
        expect(error.message).toContain('checkpoint');
      }
    },
  );
  fc.assert(property, { numRuns: 5 * fc.readConfigureGlobal().numRuns });
});
