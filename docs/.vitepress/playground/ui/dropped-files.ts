import { mayBelong } from '../internals.ts';
import { sourceOfFiles } from '../model/own-files.ts';
import type { Source } from '../model/setup.ts';

/** The source for files, or one folder, dropped on the page. As for `loadScenario`, subfolders are passed over. */
export async function sourceOfDrop({ items, files }: DataTransfer): Promise<Source> {
  const entries = Array.from(items, (item) => item.webkitGetAsEntry());
  const [folder] = entries;
  const hasFolder = entries.some((entry) => entry?.isDirectory);
  if (entries.length > 1 && hasFolder && !entries.some((entry) => entry?.isFile && mayBelong(entry.name))) {
    throw new Error('Drop one folder at a time, and nothing beside it.');
  }
  if (entries.length > 1 || !folder?.isDirectory) return sourceOfFiles([...files]);
  const reader = (folder as FileSystemDirectoryEntry).createReader();
  const nextBatch = () => new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
  const found: Promise<File>[] = [];
  for (let batch = await nextBatch(); batch.length > 0; batch = await nextBatch()) {
    for (const entry of batch.filter(({ isFile }) => isFile)) {
      found.push(new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)));
    }
  }
  return sourceOfFiles(await Promise.all(found), folder.name);
}

/** The source for what a file picker gives, which for a folder is its files at any depth. */
export function sourceOfChoice(files: readonly File[]): Promise<Source> {
  const direct = files.filter(({ webkitRelativePath }) => webkitRelativePath.split('/').length <= 2);
  return sourceOfFiles(direct, files[0]?.webkitRelativePath.split('/')[0] || undefined);
}
