import type { FrontierOptions } from 'counteroffer/analysis';
import { PERSON, type SourceFile } from '../model/setup.ts';
import { type Game, outcomeOf } from './game.ts';
import { literal, textBlock } from './literal.ts';

/** A program that repeats a game in any folder where the package is installed. */
export function scriptOf(game: Game, frontier: FrontierOptions): string {
  const { players, nSteps, seed } = game.setup;
  const { recipe } = game;
  const hasPerson = players.includes(PERSON);
  const options = `{ parties, nSteps: ${nSteps}, seed: ${seed} }`;
  const seats = players.map((player, seat) => {
    const strategy = player === PERSON ? 'outside()' : `parseStrategy(${literal(player)})`;
    return `  seat(profiles[${game.positions[seat]}], ${strategy}),`;
  });
  const summaryOptions = ['result', ...Object.entries(frontier).map(([name, value]) => `${name}: ${value}`)];
  const load = 'files' in recipe ? 'await readScenario(files(), ' : `${recipe.call}(`;
  return [
    `import { ${hasPerson ? 'createSession, outside' : 'negotiate'}, parseStrategy } from 'counteroffer';`,
    "import { summarize } from 'counteroffer/analysis';",
    `import { ${recipe.call} } from 'counteroffer/scenarios';`,
    '',
    `const { ${hasPerson ? 'space, ' : ''}profiles } = ${load}${literal(recipe.options)});`,
    'const seat = ({ name, ufun }, strategy) => ({ name, ufun, strategy });',
    'const parties = [',
    ...seats,
    '];',
    '',
    ...(hasPerson ? personLines(game, options) : [`const result = negotiate(${options});`]),
    `const { distance } = summarize(parties, { ${summaryOptions.join(', ')} }).session;`,
    'console.log(result.status, result.agreement, result.utilities);',
    "console.log('Distance from the frontier:', distance.pareto);",
    ...('files' in recipe ? ['', 'function files() {', '  return [', ...recipe.files.map(fileLine), '  ];', '}'] : []),
    '',
  ].join('\n');
}

function personLines({ setup, scenario }: Game, options: string): string[] {
  const moves = setup.moves.map((move) =>
    typeof move === 'string' ? literal(move) : `space.validate(${literal(outcomeOf(scenario.space, move))})`,
  );
  return [
    'const moves = [',
    ...moves.map((move) => `  ${move},`),
    '];',
    `const session = createSession(${options});`,
    'while (session.advance() !== null) session.play(moves.shift());',
    'const { result } = session;',
  ];
}

function fileLine(file: SourceFile): string {
  const content = 'text' in file ? textBlock(file.text) : `Buffer.from(${literal(file.base64)}, 'base64')`;
  return `    { name: ${literal(file.name)}, content: ${content} },`;
}
