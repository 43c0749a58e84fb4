import { plotUtilityPlane } from 'counteroffer/plots';
import { computed, defineComponent, onMounted, onUnmounted, ref } from 'vue';
import type { EndView } from '../model/view.ts';

/** The utility plane after some of the offers; past the last of them, with the end. */
export const Plane = defineComponent(
  (props: { view: EndView; moment: number }) => {
    const box = ref<HTMLElement>();
    const width = ref(0);
    const observer = new ResizeObserver(([entry]) => {
      // A frame later, since drawing changes the height that is observed.
      requestAnimationFrame(() => {
        width.value = Math.max(280, Math.min(900, Math.floor(entry!.contentRect.width)));
      });
    });
    onMounted(() => observer.observe(box.value!));
    onUnmounted(() => observer.disconnect());
    const svg = computed(() => (width.value > 0 ? draw(props.view, props.moment, width.value) : ''));
    // The figure escapes every name in it.
    return () => <div class="plane" ref={box} innerHTML={svg.value} />;
  },
  { props: ['view', 'moment'] },
);

function draw({ summary, better }: EndView, moment: number, width: number): string {
  const { offers } = summary.session;
  const offer = offers[moment];
  const session = offer
    ? { ...summary.session, agreement: null, offers: offers.slice(0, moment + 1) }
    : summary.session;
  const point = offer ?? better;
  const label = offer ? `Offer ${moment + 1}` : 'A better deal';
  const highlights = point?.utilities.every(Number.isFinite) ? [{ label, utilities: point.utilities }] : [];
  return plotUtilityPlane({ ...summary, session }, { width, highlights });
}
