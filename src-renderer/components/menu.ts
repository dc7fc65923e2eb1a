import type { Component } from 'svelte';

export interface MenuEntry {
  readonly label: string;
  readonly icon?: Component;
  /** Marks the entry with this party's colour. */
  readonly party?: number;
  /** Shown at the far end, such as a shortcut. */
  readonly hint?: string;
  readonly disabled?: boolean;
  /** Draws a rule above the entry. */
  readonly apart?: boolean;
  readonly run: () => unknown;
}
