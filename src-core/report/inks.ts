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

const PARTIES = [
  '#3573b5',
  '#d0772c',
  '#3d9270',
  '#9a5bb0',
  '#c4506a',
  '#8c8a2b',
  '#2f9bb3',
  '#8a6248',
  '#6870d0',
  '#6f7b88',
];

/** An ink's colour on white paper. */
export function colourOf(ink: Ink): string {
  return typeof ink === 'number' ? PARTIES[ink % PARTIES.length] : NAMED[ink];
}
