import { defineComponent, ref } from 'vue';
import { messageOf } from '../internals.ts';
import { fragmentOf } from '../model/link.ts';
import type { Setup } from '../model/setup.ts';
import type { EndView } from '../model/view.ts';

/** A script may hold megabytes of files, which are copied but not shown. */
const MOST_SHOWN = 20_000;

export const Share = defineComponent(
  (props: { setup: Setup; view: EndView }) => {
    const message = ref('');
    /** What the browser would not put on the clipboard, as on a host without HTTPS. */
    const uncopied = ref('');

    async function copy(what: string, text: string): Promise<void> {
      try {
        await navigator.clipboard.writeText(text);
        [message.value, uncopied.value] = [`The ${what} is copied.`, ''];
      } catch {
        [message.value, uncopied.value] = [`The browser would not copy the ${what}. Here it is:`, text];
      }
    }

    async function copyLink(): Promise<void> {
      try {
        await copy('link', new URL(await fragmentOf(props.setup), location.href).href);
      } catch (error) {
        [message.value, uncopied.value] = [messageOf(error), ''];
      }
    }

    return () => {
      const { script } = props.view;
      return (
        <section class="share">
          <h2>Repeat it</h2>
          <div class="actions">
            <button type="button" class="button" onClick={() => copy('script', script)}>
              Copy the script
            </button>
            <button type="button" class="button" onClick={copyLink}>
              Copy a link
            </button>
            <output>{message.value}</output>
          </div>
          {uncopied.value && <textarea aria-label="Text to copy" readonly value={uncopied.value} />}
          <p class="hint">
            Save the script as <code>deal.mjs</code> where Counteroffer is installed, and run <code>node deal.mjs</code>
            .{props.setup.source.kind === 'files' && ' The script and the link both hold your files.'}
          </p>
          <textarea
            class="script"
            aria-label="The script"
            readonly
            wrap="off"
            rows={16}
            value={script.length > MOST_SHOWN ? `${script.slice(0, MOST_SHOWN)}\n…` : script}
          />
        </section>
      );
    };
  },
  { props: ['setup', 'view'] },
);
