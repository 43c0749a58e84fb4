import { messageOf } from '../internals.ts';
import type { Reply, Request } from './client.ts';
import { play } from './play.ts';
import { appraise } from './turn.ts';

addEventListener('message', async ({ data: { id, setup, draft } }: MessageEvent<Request>) => {
  try {
    postMessage({ id, answer: await (draft ? appraise(setup, draft) : play(setup)) } satisfies Reply);
  } catch (error) {
    postMessage({ id, problem: messageOf(error) } satisfies Reply);
  }
});
