// Turns a wording into spans. Only the wording is searched for braces, never the facts that are put into it.
import type { Span } from '../../document/legal.ts';
import type { Deal } from './deal/deal.ts';
import { valueOfField } from './deal/fields.ts';

const IN_BRACES = /\{([^{}\n]+)\}/;
const REFERENCE = /^(clause|schedule) ?: ?(.+)$/;
/** A word is defined by quoting it at the end of a bracket: (the “Firm”). */
const DEFINITION = /(?<=“)([^“”\n]+)(?=”\))/;

/** The ids that a wording may refer to, by every name that they go by, in lower case. */
export type Targets = Record<'clause' | 'schedule', ReadonlyMap<string, string>>;

export const folded = (name: string): string => name.trim().replace(/\s+/g, ' ').toLowerCase();

export function namesInBraces(wording: string): string[] {
  // Splitting by a pattern with one group leaves the matches at the odd places.
  return wording.split(IN_BRACES).flatMap((part, at) => (at % 2 === 1 ? folded(part) : []));
}

function plain(text: string): Span[] {
  return text.split(DEFINITION).map((part, at) => (at % 2 === 1 ? { kind: 'term', text: part } : part));
}

/** Whatever is neither a field nor a live reference becomes a blank, so that a slip is seen. */
function filled(name: string, deal: Deal, targets: Targets): Span[] {
  const reference = REFERENCE.exec(folded(name));
  if (!reference) return [valueOfField(folded(name), deal) ?? deal.facts.blank(name.trim(), null)];
  const [, kind, title] = reference;
  const to = (kind === 'clause' ? targets.clause : targets.schedule).get(title);
  if (to === undefined) return [deal.facts.blank(`${kind} “${title}”, which is not in this draft`, null)];
  return [kind === 'clause' ? 'clause\u00a0' : 'Schedule\u00a0', { kind: 'reference', to }];
}

export function spansOf(wording: string, deal: Deal, targets: Targets): Span[] {
  const parts = wording.split(IN_BRACES);
  const spans = parts.flatMap((part, at) => (at % 2 === 1 ? filled(part, deal, targets) : plain(part)));
  return spans.filter((span) => span !== '');
}
