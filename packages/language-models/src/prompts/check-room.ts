import { CounterofferError } from '@counteroffer/core';
import { counted } from '@counteroffer/core/internal';
import type { ChatMessage } from '../request.ts';
import type { Scene } from './prompts.ts';
import { literal } from './quote.ts';
import { offerSchema } from './schemas.ts';

/** A model cannot offer on issues that neither the system message nor the schema names, so no call is spent on trying. */
export function checkRoomForIssues({ ufun: { space }, room }: Scene, [system]: readonly ChatMessage[]): void {
  const isNamed = space.issues.every(({ name }) => system!.content.includes(`${literal(name)}: `));
  if (isNamed || offerSchema(space, room) !== undefined) return;
  const cause = `The prompt has no room to name ${counted(space.issues.length, 'issue')}`;
  throw new CounterofferError('too-large', `${cause}, so the model cannot make an offer. Raise maxPromptLength.`);
}
