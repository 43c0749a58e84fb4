import { showList } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { isList } from '@counteroffer/outcomes/internal';
import type { Warn } from '../reading/warn.ts';

/** What well-formed XML writes as an entity, which Genius 10.4 does not decode. */
const ESCAPED = /[&<>"\t\n\r]/;
/** What a strict parser refuses or turns into a space, unless it is an entity. */
const ILL_FORMED = /[&<\t\n]/;

/** Genius ends a tag at any `>`, and a value at its quote. We would decode an entity, and change a line end. */
function needsEntity(label: string): boolean {
  return /[>\r]|&(amp|lt|gt|quot|apos|#\d+|#x[\da-f]+);/i.test(label) || (label.includes('"') && label.includes("'"));
}

/**
 * Whether to write the labels as they are, so that Genius reads the same ones. If even one needs an entity, the files
 * stay well-formed instead. Whoever would read other labels is named in a warning.
 */
export function chooseVerbatim({ issues }: OutcomeSpace, warn: Warn): boolean {
  const labels = [...new Set(issues.flatMap((issue) => [issue.name, ...(isList(issue) ? issue.values : [])]))];
  const matching = (pattern: RegExp) => labels.map(String).filter((label) => pattern.test(label));
  const hopeless = labels.map(String).filter(needsEntity);
  if (hopeless.length > 0) {
    warn(
      `Genius 10.4 will not read these labels as they are, since it decodes no XML entity: ${showList(matching(ESCAPED))}. ` +
        `Utilities are unchanged. To mend it, rename ${showList(hopeless)}.`,
    );
    return false;
  }
  const bare = matching(ILL_FORMED);
  if (bare.length > 0) {
    warn(
      `These labels are written without XML entities, as Genius 10.4 needs: ${showList(bare)}. ` +
        'A strict XML parser will refuse or change them. For NegMAS, use the negmas format.',
    );
  }
  return true;
}
