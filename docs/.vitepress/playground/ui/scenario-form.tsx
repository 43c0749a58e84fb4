import { RANGES, type Source } from '../model/setup.ts';
import { inputOf, Menu, NumberField } from './controls.tsx';
import { sourceOfChoice } from './dropped-files.ts';
import type { Playground } from './use-playground.ts';

const BUILT_IN: readonly (readonly [Source, string])[] = [
  [{ kind: 'jobOffer' }, 'A job offer'],
  [{ kind: 'supplyContract' }, 'A supply contract'],
  [{ kind: 'random', seed: 1, issues: 4, values: 5, conflict: 0.75 }, 'Generated: random'],
  [{ kind: 'league2024', seed: 1 }, 'Generated: as in ANL 2024'],
  [{ kind: 'itemDivision', seed: 1 }, 'Generated: dividing items'],
];

export function ScenarioForm({ playground }: { playground: Playground }) {
  const { source } = playground.setup.value;
  const own = playground.ownFiles.value;
  const sources = own ? [...BUILT_IN, [own, 'Your files'] as const] : BUILT_IN;
  const use = (next: Source) => playground.change({ source: next, profiles: undefined });

  const picker = (label: string, attributes: object) => (
    <label class="button">
      {label}
      <input
        type="file"
        class="visually-hidden"
        {...attributes}
        onChange={(event) => {
          const files = [...inputOf(event).files!];
          // Otherwise a mended file could not be chosen again.
          inputOf(event).value = '';
          if (files.length > 0) sourceOfChoice(files).then(use, playground.fail);
        }}
      />
    </label>
  );

  return (
    <div class="group">
      <Menu
        label="Scenario"
        value={source.kind}
        options={sources.map(([{ kind }, text]) => [kind, text])}
        choose={(chosen) => use(sources.find(([{ kind }]) => kind === chosen)![0])}
      />
      <DomainMenu playground={playground} use={use} />
      {'seed' in source && (
        <div class="pair">
          {source.kind === 'random' && (
            <>
              <NumberField
                label="Issues"
                value={source.issues}
                range={RANGES.issues}
                choose={(issues) => use({ ...source, issues })}
              />
              <NumberField
                label="Values of each"
                value={source.values}
                range={RANGES.values}
                choose={(values) => use({ ...source, values })}
              />
              <NumberField
                label="Conflict"
                value={source.conflict}
                range={{ min: 0, max: 1, step: 0.05 }}
                choose={(conflict) => use({ ...source, conflict })}
              />
            </>
          )}
          <NumberField
            label="Scenario seed"
            value={source.seed}
            range={RANGES.seed}
            choose={(seed) => use({ ...source, seed })}
          />
        </div>
      )}
      <div class="actions pickers">
        {picker('Open files', { multiple: true })}
        {picker('Open a folder', { webkitdirectory: true })}
      </div>
      <p class="hint">
        Or drop them here: Genius, GeniusWeb, NegMAS, NegoLog or Counteroffer. Nothing leaves your browser.
      </p>
    </div>
  );
}

/** It goes by what was last shown of the same files, so that it stays when a domain cannot be played. */
function DomainMenu({ playground, use }: { playground: Playground; use(source: Source): void }) {
  const { source } = playground.setup.value;
  const { setup, view } = playground.shown.value ?? {};
  if (source.kind !== 'files' || setup?.source.kind !== 'files' || setup.source.files !== source.files) return null;
  const { domains, domain } = view!.scenario;
  if (domains.length === 0) return null;
  return (
    <Menu
      label="Domain"
      value={source.domain ?? domain!}
      options={domains.map((name) => [name, name])}
      choose={(chosen) => use({ ...source, domain: chosen })}
    />
  );
}
