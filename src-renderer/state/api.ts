import type { Api, Calls, MenuCommand } from '../../src-main/api/contract.ts';
import { toasts } from './toasts.svelte.ts';

declare global {
  interface Window {
    readonly evenhand: Api;
  }
}

export const api: Api = window.evenhand;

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
