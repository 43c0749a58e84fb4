// The processes of a tournament count in one file. Each appends a line for what it uses, and reads the others' lines.
import { randomUUID } from 'node:crypto';
import { appendFileSync, closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { accessingSync } from '@counteroffer/files/disk';
import { type Caps, Meter, type ModelUsage } from '../calls/usage.ts';

interface Line {
  readonly used: Partial<ModelUsage>;
  /** Lets a process find its own claim to a call. */
  readonly claim?: string;
}

export class SharedMeter extends Meter {
  readonly #file: string;
  #bytesRead = 0;

  constructor(caps: Caps, file: string) {
    super(caps);
    this.#file = file;
  }

  override add(used: Partial<ModelUsage>): void {
    this.#append({ used });
  }

  /** Appends are in one order for all, so of two processes that claim the last call, only the first gets it. */
  override beginCall(): string | undefined {
    const claim = randomUUID();
    this.#append({ used: { calls: 1 }, claim });
    let refusal: string | undefined;
    for (const line of this.#newLines()) {
      if (line.claim === claim) refusal = this.refusal;
      super.add(line.used);
    }
    if (refusal !== undefined) this.add({ calls: -1 });
    return refusal;
  }

  override get usage(): ModelUsage {
    for (const { used } of this.#newLines()) super.add(used);
    return super.usage;
  }

  #append(line: Line): void {
    accessingSync('write', this.#file, () => appendFileSync(this.#file, `${JSON.stringify(line)}\n`));
  }

  #newLines(): Line[] {
    const descriptor = accessingSync('read', this.#file, () => openSync(this.#file, 'a+'));
    try {
      const bytes = Buffer.alloc(fstatSync(descriptor).size - this.#bytesRead);
      readSync(descriptor, bytes, 0, bytes.length, this.#bytesRead);
      // The last line may be being written.
      const whole = bytes.lastIndexOf('\n') + 1;
      this.#bytesRead += whole;
      return bytes
        .toString('utf8', 0, whole)
        .split('\n')
        .slice(0, -1)
        .map((line) => JSON.parse(line));
    } finally {
      closeSync(descriptor);
    }
  }
}

/** What all who count in the file have used. */
export function usageIn(file: string): ModelUsage {
  return new SharedMeter({ calls: ['', Infinity], tokens: ['', Infinity] }, file).usage;
}
