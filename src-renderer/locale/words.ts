import { distinctName } from '../../src-core/common/index.ts';
import { system } from './system.svelte.ts';

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString(system.locale)} ${count === 1 ? one : many}`;
}

/** A line may break after any hyphen, which would part an amount from its sign or split “(Envy-free)”. */
export function unbroken(sentence: string): string {
  return sentence.replace(/(?<=^|[\s(]|\(\p{L}+)-(?=\S)/gu, '-\u2060');
}

export function titleOf({ title }: { title: string }): string {
  return title.trim() || 'Untitled case';
}

export function partyName({ name }: { name: string }, index: number): string {
  return name.trim() || `Party ${index + 1}`;
}

/** With namesakes told apart, as in reports. */
export function partyNames(parties: readonly { name: string }[]): string[] {
  const named = parties.map((party, index) => ({ name: partyName(party, index) }));
  return named.map((_, index) => distinctName(named, index));
}

let momentFormat: Intl.DateTimeFormat | undefined;

export function moment(time: number): string {
  momentFormat ??= new Intl.DateTimeFormat(system.ownLocale, { dateStyle: 'medium', timeStyle: 'short' });
  return momentFormat.format(time);
}

export const SHARED_TERMS_ARE_FIXED =
  'Shared terms can be changed only by the mediator, or with everyone looking.';
