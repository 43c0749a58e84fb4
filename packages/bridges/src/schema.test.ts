import { expect, test } from 'vitest';
import { z } from 'zod';
import { PROTOCOL, replySchemas, requestSchema } from './messages.ts';

test('the published schema is that of the messages', async () => {
  const lines = z.union([
    requestSchema.meta({ id: 'request' }),
    ...Object.entries(replySchemas).map(([type, reply]) => reply.meta({ id: `${type}Reply` })),
  ]);
  const schema = {
    title: `A line between Counteroffer and a party, version ${PROTOCOL}`,
    ...z.toJSONSchema(lines, { io: 'input' }),
  };
  await expect(`${JSON.stringify(schema, null, 2)}\n`).toMatchFileSnapshot('../party.schema.json');
});
