// The thread behind every BlockingConnection.
import { parentPort } from 'node:worker_threads';
import { CounterofferError } from '@counteroffer/core';
import { messageOf } from '@counteroffer/core/internal';
import type { News, Opening, Order } from './blocking-connection.ts';
import { Connection } from './connection.ts';

parentPort!.on('message', ({ launch, port, sent }: Opening) => {
  let connection: Connection | undefined;

  function tell(news: News): void {
    port.postMessage(news);
    Atomics.add(sent, 0, 1);
    Atomics.notify(sent, 0);
  }

  port.on('message', async (order: Order) => {
    try {
      connection ??= new Connection(launch);
      connection.onOutput = (output) => tell({ output });
      if ('stop' in order) throw connection.fail(order.stop);
      tell({ line: await connection.ask(order.line, order.seconds) });
    } catch (error) {
      tell({ failure: messageOf(error), code: error instanceof CounterofferError ? error.code : 'unavailable' });
    }
  });
});
