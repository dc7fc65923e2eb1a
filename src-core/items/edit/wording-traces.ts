import { givenTerms } from '../case/given-terms.ts';
import type { ItemsCaseFile } from '../case/schema.ts';
import { wordingOf } from './wording.ts';

const SHORTEST_PART_OF_NAME = 3;
/** A smaller number without a currency is more likely a count of days. */
const FEWEST_DIGITS = 3;

/** Scripts without capitals often have no spaces either, so only these continue a word. */
const IN_WORD = /[\p{Lu}\p{Ll}\p{N}]/u;
const FIGURE = /(?:\p{Sc}\s?)?\d+(?:[.,'’\u00a0\u202f]\d+| \d{3}\b)*(?:\s?\p{Sc}(?!\s?\d))?/gu;
const GROUPED = /\d\D\d{3}(?!\d)/;

const tidy = (text: string): string => text.normalize('NFC').replace(/\s+/g, ' ').trim();

function namesIn({ title, firm, agreement, parties, items }: ItemsCaseFile): string[] {
  const people = parties.flatMap(({ name, legalName }) => [name, legalName ?? '']).map(tidy);
  const parts = people
    .flatMap((name) => name.split(/[ ,()]+/))
    .filter((part) => part.length >= SHORTEST_PART_OF_NAME && part !== part.toLowerCase());
  const others = [
    title,
    firm?.name,
    firm?.address,
    agreement?.recordsKeeper,
    ...parties.map(({ address }) => address),
    ...items.flatMap(({ creditor, reference, consent }) => [creditor, reference, consent]),
    // One word, such as "Goodwill", could be any firm's.
    ...items.map(({ name }) => name).filter((name) => tidy(name).includes(' ')),
  ];
  return [...new Set([...people, ...others.map((text = '') => tidy(text)), ...parts])].filter(Boolean);
}

/** As whole words in any capitals, except that a party called May is not found in "may". */
function mentions(text: string, name: string): boolean {
  const isWord = (at: number): boolean =>
    !IN_WORD.test(text.charAt(at - 1)) && !IN_WORD.test(text.charAt(at + name.length));
  const [lowered, sought] = [text.toLowerCase(), name.toLowerCase()];
  for (let at = lowered.indexOf(sought); at >= 0; at = lowered.indexOf(sought, at + 1)) {
    const isCommonWord = name !== sought && !name.includes(' ') && text.startsWith(sought, at);
    if (isWord(at) && !isCommonWord) return true;
  }
  return false;
}

/** The whole units of each amount in the case and its proposal, as digits. */
function amountsIn(file: ItemsCaseFile): Set<string> {
  const given = givenTerms(file, () => true).flatMap((term) => {
    if (term.kind === 'amount') return [term.value];
    return term.kind === 'amount-by-party' || term.kind === 'range' ? Object.values(term.value) : [];
  });
  const proposed = file.proposal?.result.parties.flatMap(({ cash, due }) => [cash, due ?? '']) ?? [];
  return new Set([...given, ...proposed].map((amount) => amount.replace(/^-|\..*/g, '')));
}

function figuresIn(text: string, file: ItemsCaseFile): string[] {
  const amounts = amountsIn(file);
  return (text.match(FIGURE) ?? []).filter((figure) => {
    const whole = figure.replace(/[.,]\d\d?$/, '');
    const isGiven = whole.length >= FEWEST_DIGITS && amounts.has(whole);
    const hasCode = [`${file.currency} ${figure}`, `${figure} ${file.currency}`].some((each) =>
      text.includes(each),
    );
    return isGiven || hasCode || /\p{Sc}/u.test(figure) || GROUPED.test(figure);
  });
}

/** The names from the case, and the sums of money, that its wording would carry to other clients if it were kept. */
export function tracesInWording(file: ItemsCaseFile): string[] {
  const { reworded, added } = wordingOf(file);
  const texts = [...Object.values(reworded), ...added.flatMap(({ title, text }) => [title, text])];
  const text = texts.map(tidy).join('\n');
  const names = namesIn(file).filter((name) => mentions(text, name));
  const longest = names.filter((name) => !names.some((other) => other !== name && mentions(other, name)));
  return [...new Set([...longest, ...figuresIn(text, file)])];
}
