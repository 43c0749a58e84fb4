import type { Value } from 'counteroffer';
import { printable, showAmount, showIssueValue } from '../internals.ts';
import { type IssueField, MOST_CHOICES } from '../model/view.ts';
import { inputOf, Menu, Name } from './controls.tsx';

interface IssueInputProps {
  field: IssueField;
  position: number;
  value: Value;
  /** What each of a few values would add to the offer's worth, where that is known. */
  gains: readonly (number | null)[];
  choose(value: Value): void;
}

/** One issue of the person's offer: a slider for a range, buttons for a few values, and a menu for many. */
export function IssueInput({ field, position, value, gains, choose }: IssueInputProps) {
  const label = printable(field.name);
  if (!('values' in field)) {
    const range = { min: field.min, max: field.max, step: field.step, value, 'aria-label': label };
    const onInput = (event: Event) => {
      const { valueAsNumber } = inputOf(event);
      if (Number.isFinite(valueAsNumber)) choose(valueAsNumber);
    };
    return (
      <fieldset class="issue range">
        <legend>{label}</legend>
        <input type="range" {...range} onInput={onInput} />
        <input type="number" required {...range} onChange={onInput} />
      </fieldset>
    );
  }
  const { values } = field;
  if (values.length > MOST_CHOICES) {
    const options = values.map((option, at) => [String(at), showIssueValue(option)] as const);
    return (
      <Menu
        label={label}
        value={String(values.indexOf(value))}
        options={options}
        choose={(at) => choose(values[Number(at)]!)}
      />
    );
  }
  return (
    <fieldset class="issue">
      <legend>{label}</legend>
      {values.map((option, at) => (
        <label class="choice">
          <input
            type="radio"
            class="visually-hidden"
            name={`issue-${position}`}
            checked={option === value}
            onChange={() => choose(option)}
          />
          <Name text={showIssueValue(option)} />
          <small>{option === value ? 'chosen' : signed(gains[at] ?? null)}</small>
        </label>
      ))}
    </fieldset>
  );
}

function signed(gain: number | null): string {
  if (gain === null || !Number.isFinite(gain)) return '–';
  return Math.abs(gain) < 1e-12 ? '±0' : `${gain > 0 ? '+' : '−'}${showAmount(Math.abs(gain))}`;
}
