import { checkChoice, checkStrayOptions } from '@counteroffer/core/internal';
import { defineManager, type Manager } from '../trade/manager.ts';
import { greedyManager } from './greedy.ts';

/** Publishes nothing and declines every request, so it scores 0. */
export function doNothingManager(): Manager {
  checkStrayOptions('doNothingManager', arguments, 0);
  return defineManager('doNothing', () => ({}));
}

/** Every built-in manager, with its defaults. */
export function builtInManagers(): Manager[] {
  checkStrayOptions('builtInManagers', arguments, 0);
  return [doNothingManager(), greedyManager()];
}

/** The built-in manager of that name. */
export function managerNamed(name: string): Manager {
  checkStrayOptions('managerNamed', arguments, 1);
  const managers = builtInManagers();
  const names = managers.map((manager) => manager.name);
  return managers[names.indexOf(checkChoice('The manager', name, names))]!;
}
