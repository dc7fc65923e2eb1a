import type { Ink } from './document.ts';

const NAMED = {
  text: '#1c2430',
  muted: '#5a6472',
  rule: '#c9ced6',
  wash: '#f3f5f7',
  paper: '#ffffff',
  accent: '#1f5f6b',
  caution: '#8a5a00',
  alert: '#a3302a',
};

/** The same as in the window's light theme, so that a party keeps their colour on paper. */
const PARTIES = [
  '#2d6a9f',
  '#a8531f',
  '#2f7560',
  '#7d539c',
  '#82690f',
  '#a8436a',
  '#1d7482',
  '#5b7326',
  '#555cb0',
  '#79604f',
];

/** An ink's colour on white paper. */
export function colourOf(ink: Ink): string {
  return typeof ink === 'number' ? PARTIES[ink % PARTIES.length] : NAMED[ink];
}
