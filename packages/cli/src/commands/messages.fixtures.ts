import { tempModule } from '../../../tournaments/src/files.fixtures.ts';

export const WORDS = '<img src=x onerror=alert(1)>\u001b[2J\u009b\u202e\nnext';
export const UNSAFE = /[^\n\P{Cc}]|\u202e/u;

export const talker = () =>
  tempModule(`export default { name: 'talker', create: ({ space }) => ({
    propose: ({ step }) => step === 0 ? { outcome: null, move: null, data: 'x'.repeat(90_000) } : { outcome: space.at(0), data: { n: 1 } },
    respond: ({ step }) => step < 2 ? 'reject' : { outcome: null, move: 'end', data: { text: ${JSON.stringify(WORDS)} } },
  }) };`);
