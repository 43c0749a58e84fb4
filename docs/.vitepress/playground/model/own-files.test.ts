import { expect, test } from 'vitest';
import { sourceOfFiles } from './own-files.ts';

test("only a scenario's kinds of file are kept, as text where that loses nothing", async () => {
  const files = [
    new File(['é'], 'a.YAML'),
    new File([Uint8Array.of(0xe9)], 'b.xml'),
    new File(['x'], 'notes.txt'),
    new File(['x'], '.secret.json'),
  ];
  expect(await sourceOfFiles(files, 'deal')).toEqual({
    kind: 'files',
    folder: 'deal',
    files: [
      { name: 'a.YAML', text: 'é' },
      { name: 'b.xml', base64: '6Q==' },
    ],
  });
});

test('no files of use, or too many bytes, are refused unread', async () => {
  await expect(sourceOfFiles([{ name: 'photo.png' }])).rejects.toThrow(/no XML, YAML or JSON file/);
  await expect(sourceOfFiles([{ name: 'huge.xml', size: 1e9 }])).rejects.toThrow(/32 MiB/);
});
