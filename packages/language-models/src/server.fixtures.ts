import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/**
 * A server on loopback that speaks the OpenAI chat protocol, for the length of a test. It gives these answers in turn, and
 * then keeps to the last: the model's text, `{ message, finish }`, `{ status, headers, body }`, 'stall', or a function of
 * the request that gives one.
 */
export async function startServer(...answers) {
  const requests = [];
  const server = createServer(async (incoming, response) => {
    const request = { url: incoming.url, headers: incoming.headers, body: await json(incoming), at: performance.now() };
    request.closed = once(response, 'close');
    const given = answers[Math.min(requests.push(request), answers.length) - 1];
    const answer = typeof given === 'function' ? await given(request) : given;
    if (answer === 'stall') return;
    const { status = 200, headers, body = completionOf(answer) } = answer;
    response.writeHead(status, { 'content-type': 'application/json', ...headers });
    response.end(typeof body === 'string' ? body : JSON.stringify(body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}/v1`, requests };
}

function completionOf(answer) {
  const { message = { content: answer }, finish = 'stop' } = answer;
  return {
    choices: [{ index: 0, message: { role: 'assistant', ...message }, finish_reason: finish }],
    usage: { prompt_tokens: 100, completion_tokens: 10, total_tokens: 110 },
  };
}

export const failing = (status, message = 'Trouble', headers = {}) => ({
  status,
  headers,
  body: { error: { message } },
});

/** Makes the second of the offers that the prompt shows, and says something new each time. */
export function sensible({ body }) {
  const [, offer] = [...body.messages[0].content.matchAll(/^- (\{.*\}) is worth/gm)][1];
  return `{"action": "offer", "offer": ${offer}, "message": "Offer no. ${Math.random()}"}`;
}
