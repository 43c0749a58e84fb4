import { expect, test } from 'vitest';
import { bystander, LOADING, NOBODY } from '../../games/pulse.ts';
import { Accounts } from './watchdog.ts';

/** Each stretch is a number of ticks, with who runs, who is waited for, and the seconds and megabytes of each tick. */
function firstOverrun(...stretches) {
  const overruns = [];
  const accounts = new Accounts(100, ({ game, runner }, resource) => overruns.push([game, runner, resource]));
  accounts.timeBudget = 1;
  const meters = { seconds: 50, idleSeconds: 7, megabytes: 900 };
  for (const { ticks, game = 0, runner, seat = runner, seconds = 0.02, idle = 0, megabytes = 0 } of stretches) {
    for (let tick = 0; tick < ticks; tick++) {
      meters.seconds += seconds;
      meters.idleSeconds += idle * seconds;
      meters.megabytes += megabytes;
      accounts.sample({ game, runner, seat, ...meters });
    }
  }
  return overruns[0];
}

test('a seat pays for its own time only', () => {
  const both = [0, 1].map((runner) => ({ ticks: 49, runner }));
  expect(firstOverrun(...both)).toBeUndefined();
  expect(firstOverrun(...both, { ticks: 5, runner: 0 })).toEqual([0, 0, 'seconds']);
});

test('running time goes to whoever runs, and idle time to whoever is waited for', () => {
  expect(firstOverrun({ ticks: 99, runner: 0, seat: 1, idle: 0.1 })).toEqual([0, 0, 'seconds']);
  expect(firstOverrun({ ticks: 99, runner: 0, seat: 1, idle: 0.9 })).toEqual([0, 1, 'seconds']);
  expect(firstOverrun({ ticks: 99, runner: bystander(3), seat: 1 })).toEqual([0, bystander(3), 'seconds']);
});

test('nobody pays for earlier games, for preparation or for a pause of the process', () => {
  const games = [0, 1].map((game) => ({ ticks: 49, game, runner: 0 }));
  expect(firstOverrun(...games, { ticks: 500, game: 1, runner: NOBODY, megabytes: 5 })).toBeUndefined();
  expect(firstOverrun({ ticks: 2, runner: 0 }, { ticks: 1, runner: 0, seconds: 3600 })).toBeUndefined();
});

test('a module has a minute to load', () => {
  const loading = { game: LOADING, runner: bystander(0), megabytes: 1 };
  expect(firstOverrun({ ...loading, ticks: 2900 })).toBeUndefined();
  expect(firstOverrun({ ...loading, ticks: 3100 })).toEqual([LOADING, bystander(0), 'seconds']);
});

test('a seat pays for the memory that it keeps', () => {
  const taking = (ticks, megabytes) => ({ ticks, runner: 1, seconds: 0, megabytes });
  expect(firstOverrun(taking(4, 30), taking(1, -90), taking(3, 30))).toBeUndefined();
  expect(firstOverrun(taking(2, -500), taking(4, 30))).toEqual([0, 1, 'megabytes']);
});
