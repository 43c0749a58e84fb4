import { onUnmounted, type Ref, ref } from 'vue';

/** Takes files that are dropped anywhere in the window, which the browser would open instead. Tells if some hover. */
export function useDrop(take: (dropped: DataTransfer) => void): Ref<boolean> {
  const isDragging = ref(false);
  const listening = new AbortController();
  onUnmounted(() => listening.abort());

  function onDrag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    isDragging.value = event.type === 'dragover';
    if (event.type === 'drop') take(event.dataTransfer);
  }

  for (const type of ['dragover', 'dragleave', 'drop'] as const) {
    addEventListener(type, onDrag, { signal: listening.signal });
  }
  return isDragging;
}
