import { Content } from 'vitepress';
import { type Component, defineComponent, h, onMounted, shallowRef } from 'vue';

/** Shows the page's own text until the playground has loaded, which no other page pays for. */
export const PlaygroundLayout = defineComponent(() => {
  const page = shallowRef<Component>();
  onMounted(async () => {
    if (!import.meta.env.SSR) page.value = (await import('../playground/ui/page.tsx')).default;
  });
  return () => (page.value ? h(page.value) : h('main', { class: 'playground-text vp-doc' }, h(Content)));
});
