import type { Api, Calls, MenuCommand } from '../../src-main/contract/contract.ts';
import { toasts } from './toasts.svelte.ts';

declare global {
  interface Window {
    readonly evenhand: Api;
  }
}

/** The bridge to the main process copies an object a property at a time, so a case crosses it as text. */
function packed(payload: unknown): unknown {
  const hasFile = typeof payload === 'object' && payload !== null && 'file' in payload;
  return hasFile ? { ...payload, file: JSON.stringify(payload.file) } : payload;
}

export const api: Api = {
  on: (name, listener) => window.evenhand.on(name, listener),
  call: (name, ...payload) => window.evenhand.call(name, ...(payload.map(packed) as typeof payload)),
};

/** Makes a call whose failure needs no more than telling the user. Undefined means that it failed. */
export async function attempt<Name extends keyof Calls>(
  name: Name,
  ...payload: Parameters<Calls[Name]>
): Promise<{ value: ReturnType<Calls[Name]> } | undefined> {
  const outcome = await api.call(name, ...payload);
  if (outcome.ok) return outcome;
  toasts.fail(outcome.failure.message);
  return undefined;
}

/** Makes a call that has no answer. Gives the message of its failure, if it fails. */
export async function problemOf<Name extends keyof Calls>(
  name: Name,
  ...payload: Parameters<Calls[Name]>
): Promise<string | undefined> {
  const outcome = await api.call(name, ...payload);
  return outcome.ok ? undefined : outcome.failure.message;
}

export function isDialogOpen(): boolean {
  return document.querySelector('dialog[open]') !== null;
}

/** Answers the native menu, except while a dialog is open. Returns the function that stops it. */
export function onMenu(handlers: Partial<Record<MenuCommand, () => unknown>>): () => void {
  return api.on('menu', (command) => {
    if (!isDialogOpen()) handlers[command]?.();
  });
}

/** Makes the field that is being typed in hand over its text. */
export function finishTyping(): void {
  const field = document.activeElement;
  if (field instanceof HTMLElement && field.matches(':read-write')) field.blur();
}
