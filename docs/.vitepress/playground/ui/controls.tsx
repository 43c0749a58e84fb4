// Vue takes a function's `on…` props for listeners of its root element, so callbacks here have other names.
import { printable } from '../internals.ts';

export function inputOf(event: Event): HTMLInputElement {
  return event.target as HTMLInputElement;
}

interface MenuProps {
  label: string;
  value: string;
  options: readonly (readonly [value: string, text: string])[];
  choose(value: string): void;
}

export function Menu({ label, value, options, choose }: MenuProps) {
  return (
    <label class="field">
      <span>{label}</span>
      <select aria-label={label} onChange={(event) => choose(inputOf(event).value)}>
        {options.map(([option, text]) => (
          <option key={option} value={option} selected={option === value}>
            {printable(text)}
          </option>
        ))}
      </select>
    </label>
  );
}

interface NumberProps {
  label: string;
  value: number;
  range: { min: number; max: number; step?: number };
  choose(value: number): void;
}

/** Passes on only a number within its range, and has the browser say what is wrong with any other. */
export function NumberField({ label, value, range, choose }: NumberProps) {
  const onChange = (event: Event) => inputOf(event).reportValidity() && choose(inputOf(event).valueAsNumber);
  return (
    <label class="field">
      <span>{label}</span>
      <input type="number" required {...range} value={value} onChange={onChange} />
    </label>
  );
}

/** A utility as a share of its party's range. The number always stands beside it. */
export function Bar({
  utility,
  range,
  party,
}: {
  utility: number;
  range: { min: number; max: number };
  party: number;
}) {
  const share = Math.max(0, Math.min(1, (utility - range.min) / (range.max - range.min || 1)));
  return (
    <span class={`bar party-${party}`} aria-hidden="true">
      <span style={{ width: `${100 * share}%` }} />
    </span>
  );
}

/** Users' text, which cannot reorder what stands around it. */
export function Name({ text }: { text: string }) {
  return <bdi>{printable(text)}</bdi>;
}
