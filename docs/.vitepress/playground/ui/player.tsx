import { defineComponent, onUnmounted, ref, watch } from 'vue';
import { inputOf } from './controls.tsx';

interface PlayerProps {
  moment: number;
  /** The moment of the end, which comes after that of the last offer. */
  last: number;
  go(moment: number): void;
}

const TICK_MILLISECONDS = 280;
/** A long negotiation takes several offers at a tick. */
const MOST_TICKS = 70;

export const Player = defineComponent(
  (props: PlayerProps) => {
    const timer = ref<number>();
    const pause = () => {
      clearInterval(timer.value);
      timer.value = undefined;
    };
    const jump = (moment: number) => {
      pause();
      props.go(Math.max(0, Math.min(props.last, moment)));
    };
    const play = () => {
      if (props.moment === props.last) props.go(0);
      const tick = () => props.go(Math.min(props.last, props.moment + Math.ceil(props.last / MOST_TICKS)));
      timer.value = window.setInterval(tick, TICK_MILLISECONDS);
    };
    watch(
      () => props.moment === props.last,
      (isOver) => isOver && pause(),
    );
    onUnmounted(pause);

    return () => {
      const { moment, last } = props;
      const place = moment === last ? 'The end' : `Offer ${moment + 1} of ${last}`;
      return (
        <div class="player">
          <button type="button" class="button primary" disabled={last === 0} onClick={timer.value ? pause : play}>
            {timer.value ? 'Pause' : moment === last ? 'Replay' : 'Play'}
          </button>
          <button type="button" class="button" aria-label="Step back" onClick={() => jump(moment - 1)}>
            ←
          </button>
          <button type="button" class="button" aria-label="Step forward" onClick={() => jump(moment + 1)}>
            →
          </button>
          <input
            type="range"
            aria-label="Moment"
            aria-valuetext={place}
            min={0}
            max={last}
            value={moment}
            onInput={(event) => jump(inputOf(event).valueAsNumber)}
          />
          <output class="visually-hidden">{timer.value ? '' : place}</output>
        </div>
      );
    };
  },
  { props: ['moment', 'last', 'go'] },
);
