import { METHODS } from '../play/intercept.ts';

/** A call of one of a strategy's methods, or of its `create`. */
export interface Call {
  readonly scenario: number;
  readonly method: string;
  readonly step: number;
}

const NAMES = /* @__PURE__ */ ['create'].concat(METHODS);
const [PROGRESS, SCENARIO, METHOD, STEP] = [0, 1, 2, 3];
const NONE = -1;

/** The call that a thread is running or waiting for, in shared memory. */
export class Calls {
  readonly cells: Int32Array;

  constructor(cells: Int32Array = new Int32Array(new SharedArrayBuffer(16)).fill(NONE)) {
    this.cells = cells;
  }

  /** Changes whenever a call begins or is answered. */
  get progress(): number {
    return Atomics.load(this.cells, PROGRESS);
  }

  get current(): Call | undefined {
    const [scenario, method, step] = [SCENARIO, METHOD, STEP].map((cell) => Atomics.load(this.cells, cell));
    return scenario === NONE ? undefined : { scenario: scenario!, method: NAMES[method!] ?? 'a method', step: step! };
  }

  set current(call: Call | undefined) {
    this.cells[SCENARIO] = call?.scenario ?? NONE;
    if (call === undefined) return;
    this.cells[METHOD] = NAMES.indexOf(call.method);
    this.cells[STEP] = call.step;
  }

  advance(): void {
    Atomics.add(this.cells, PROGRESS, 1);
  }
}
