/** Padded, so that the names sort in their order. */
export function numbered(noun: string, position: number, count: number): string {
  return `${noun}${String(position + 1).padStart(String(count).length, '0')}`;
}
