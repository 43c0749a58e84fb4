// Games are played in child processes, since no thread outlives all that code can do to its heap. In each, a supervisor
// watches the thread that plays through its pulse, and reports who was running when it hangs or ends. A process can also
// die without a word. Its games are then played again carefully: one at a time, with each runner announced beforehand.
import { CounterofferError } from '@counteroffer/core';
import { printable, show } from '@counteroffer/core/internal';
import { describeGame, type Plan } from '../../games/plan.ts';
import { bystander, LOADING, NOBODY } from '../../games/pulse.ts';
import type { GameFault } from '../../games/record.ts';
import type { Identity } from '../module-player.ts';
import type { PoolOptions } from '../options.ts';
import type { KindAddress, Loss, ProgramAddress, Setup } from './messages.ts';
import { Verdicts } from './verdicts.ts';
import { WorkerProcess } from './worker-process.ts';

/** How often in a row a worker may be lost with nobody to blame. */
const MOST_MISHAPS = 5;
/** A worker that has grown by this many megabytes more than a player may take is leaking, and is replaced. */
const LEAK_MEGABYTES = 512;

/** A place for a worker, shared by as many callers as it may have games under way. */
interface Slot {
  worker: WorkerProcess;
}

/** Worker processes that play the games of one tournament at a time, and outlast players that hang or crash. */
export class WorkerPool {
  /** How many workers it may have. */
  readonly size: number;
  readonly #concurrency: number;
  readonly #memoryBudget: number;
  readonly #all = new Set<WorkerProcess>();
  readonly #free: Slot[] = [];
  readonly #warnings = new Set<string>();
  readonly #verdicts = new WeakMap<Plan, Verdicts>();
  /** The tournament that each worker is set up for. */
  readonly #plans = new WeakMap<WorkerProcess, Plan>();
  /** Whether the batch that ended last cost a worker, as the next then probably will. */
  #isTroubled = false;
  #closed: { readonly reason: unknown } | undefined;

  constructor({ workers, concurrency, memoryBudget }: PoolOptions) {
    this.size = workers;
    this.#concurrency = concurrency;
    this.#memoryBudget = memoryBudget;
  }

  /** Loads the module that a text names, which is to be this player of the tournament. */
  identify(kind: KindAddress, text: string, player: number): Promise<Identity> {
    return this.#inspect(text, (worker) => worker.ask('identify', { kind, text, player }));
  }

  identifyProgram(address: ProgramAddress): Promise<string> {
    return this.#inspect(address.text, (worker) => worker.ask('identifyProgram', address));
  }

  listExports(text: string): Promise<string[]> {
    return this.#inspect(text, (worker) => worker.ask('listExports', { text }));
  }

  /** Plays the games one after another, and hands over their lines as they come. */
  async play(setup: Setup, games: readonly number[], deliver: (lines: string[]) => unknown): Promise<void> {
    const verdicts = this.#verdicts.get(setup.plan) ?? new Verdicts(setup.plan);
    this.#verdicts.set(setup.plan, verdicts);
    const forfeits = new Map<number, GameFault>();
    const [shared, isOverlapping] = [this.#take(), this.#concurrency > 1];
    let [left, slot, nLosses, nMishaps] = [games, shared, 0, 0];
    while (left.length > 0) {
      const { worker } = slot;
      const isCareful = this.#isTroubled || nLosses > 0;
      const task = { games: isCareful ? left.slice(0, 1) : left, forfeits, isCareful, isOverlapping };
      const isSetUp = this.#plans.get(worker) === setup.plan;
      this.#plans.set(worker, setup.plan);
      const reply = await worker.ask('play', isSetUp ? task : { ...task, setup });
      this.#checkOpen();
      if ('answer' in reply) {
        if (worker.growth > LEAK_MEGABYTES + this.#memoryBudget) this.#replace(slot, worker);
        await deliver(reply.answer);
        [left, nMishaps] = [left.slice(reply.answer.length), 0];
        continue;
      }
      const { loss } = reply;
      const [isOwn, isFirst] = [left.includes(loss.game), worker.nPlayed === 1 && loss.game === left[0]];
      const fault = isOwn && verdicts.faultFor(loss, isFirst);
      if (isOwn) left = [loss.game, ...left.filter((game) => game !== loss.game)];
      if (fault && !forfeits.has(loss.game)) forfeits.set(loss.game, fault);
      else if (isOwn || loss.game < 0 || !isOverlapping) this.#excuse(setup.plan, loss, left[0]!, ++nMishaps);
      nLosses++;
      this.#replace(slot, worker);
      // In a process of its own, a game answers for its memory, and is safe from what other games leave running.
      if (isOverlapping && slot === shared && ((isOwn && !fault) || nMishaps > 1)) slot = { worker: this.#start() };
    }
    if (slot !== shared) this.#retire(slot.worker);
    this.#isTroubled = nLosses > 0;
    this.#free.push(shared);
  }

  /** Stops the workers, whatever they are doing. Calls that are under way reject with the reason. */
  async close(reason: unknown = new CounterofferError('unavailable', 'The workers have been stopped.')): Promise<void> {
    this.#closed ??= { reason };
    await Promise.all([...this.#all].map((worker) => worker.kill()));
  }

  async #inspect<T>(text: string, ask: (worker: WorkerProcess) => Promise<{ answer: T } | { loss: Loss }>): Promise<T> {
    const slot = this.#take();
    try {
      let reply = await ask(slot.worker);
      // The cause may be a module that was loaded before.
      if ('loss' in reply && reply.loss.how !== 'seconds') {
        this.#replace(slot, slot.worker);
        reply = await ask(slot.worker);
      }
      this.#checkOpen();
      if ('answer' in reply) return reply.answer;
      this.#replace(slot, slot.worker);
      throw new CounterofferError('unreadable-file', printable(`Cannot load ${show(text)}. ${reply.loss.message}`));
    } finally {
      // The caller may go on after a refusal, and must not start a worker for each.
      this.#free.push(slot);
    }
  }

  /** Lets a loss pass with nobody forfeiting, unless that keeps happening. */
  #excuse(plan: Plan, { game, runner, message }: Loss, next: number, nMishaps: number): void {
    const owner = runner < NOBODY ? show(plan.players[bystander(runner)]?.name ?? 'an earlier player') : undefined;
    const culprit = game === LOADING ? `the module of ${owner}` : `work that ${owner} had left running`;
    if (nMishaps === MOST_MISHAPS) {
      const cause = owner ? `, because of ${culprit}` : ' while no player is known to be acting';
      throw new CounterofferError(
        'unsupported',
        printable(`A worker keeps failing in ${describeGame(plan, next)}${cause}. ${message}`),
      );
    }
    if (owner === undefined || this.#warnings.has(owner)) return;
    this.#warnings.add(owner);
    console.warn(
      printable(
        `A worker was lost to ${culprit}, outside that player's games. ${message} No game is forfeited for it.`,
      ),
    );
  }

  /** The one that was freed last, so that a caller who comes straight back keeps its worker. */
  #take(): Slot {
    if (this.#free.length === 0) this.#free.push(...Array<Slot>(this.#concurrency).fill({ worker: this.#start() }));
    return this.#free.pop()!;
  }

  #start(): WorkerProcess {
    this.#checkOpen();
    const worker = new WorkerProcess(this.#memoryBudget);
    this.#all.add(worker);
    return worker;
  }

  /** Unless another of the slot's callers has done so already. */
  #replace(slot: Slot, old: WorkerProcess): void {
    if (slot.worker !== old) return;
    this.#retire(old);
    slot.worker = this.#start();
  }

  #retire(worker: WorkerProcess): void {
    worker.retire().then(() => this.#all.delete(worker));
  }

  #checkOpen(): void {
    if (this.#closed) throw this.#closed.reason;
  }
}
