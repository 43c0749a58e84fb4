import { strategyCatalog } from 'counteroffer';
import { PERSON, RANGES } from '../model/setup.ts';
import { Menu, Name, NumberField } from './controls.tsx';
import { ScenarioForm } from './scenario-form.tsx';
import type { Playground } from './use-playground.ts';

const PLAYERS = [[PERSON, 'You'] as const, ...strategyCatalog.map(({ name }) => [name, name] as const)];

export function SetupForm({ playground }: { playground: Playground }) {
  const { nSteps, seed } = playground.setup.value;
  return (
    <div class="setup">
      <ScenarioForm playground={playground} />
      <SeatForm playground={playground} seat={0} />
      <SeatForm playground={playground} seat={1} />
      <div class="pair">
        <NumberField
          label="Steps"
          value={nSteps}
          range={RANGES.nSteps}
          choose={(nSteps) => playground.change({ nSteps })}
        />
        <NumberField label="Seed" value={seed} range={RANGES.seed} choose={(seed) => playground.change({ seed })} />
      </div>
    </div>
  );
}

function SeatForm({ playground, seat }: { playground: Playground; seat: 0 | 1 }) {
  const { players, source } = playground.setup.value;
  const shown = playground.shown.value;
  const scenario = shown?.setup.source === source ? shown.view.scenario : undefined;
  const ordinal = seat === 0 ? 'First' : 'Second';
  const withOwn = <T,>(own: T, other: T): [T, T] => (seat === 0 ? [own, other] : [other, own]);

  function choosePlayer(player: string): void {
    const other = players[1 - seat]!;
    // A person who takes this seat leaves the other to the strategy that had this one.
    playground.change({ players: withOwn(player, player === PERSON && other === PERSON ? players[seat] : other) });
  }

  function chooseProfile(position: string): void {
    playground.change({ profiles: withOwn(Number(position), scenario!.profiles[1 - seat]!) });
  }

  return (
    <div class={`group seat party-${seat}`}>
      <h2>
        <Name text={scenario?.profileNames[scenario.profiles[seat]] ?? `${ordinal} party`} />
      </h2>
      {scenario && scenario.profileNames.length > 2 && (
        <Menu
          label={`${ordinal} profile`}
          value={String(scenario.profiles[seat])}
          options={scenario.profileNames.map((name, position) => [String(position), name])}
          choose={chooseProfile}
        />
      )}
      <Menu label={`${ordinal} player`} value={players[seat]} options={PLAYERS} choose={choosePlayer} />
      <p class="hint">
        {strategyCatalog.find(({ name }) => name === players[seat])?.description ?? 'You make the moves'}.
      </p>
    </div>
  );
}
