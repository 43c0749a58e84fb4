// For the other packages of the workspace; not published. It loads nothing heavy, since every command does.
export { namesChatModel, refuseKeysInArguments } from './node/chat-names.ts';

/** The strategy that a text such as 'chat:llama3.2@http://localhost:11434/v1' names, and a digest of its files. All that are given one `usageFile` share their total caps. */
export async function loadChatModel(text: string, usageFile?: string) {
  return (await import('./node/chat-model.ts')).chatModel(text, usageFile);
}

export async function loadChatUsage(usageFile: string) {
  return (await import('./node/shared-meter.ts')).usageIn(usageFile);
}
