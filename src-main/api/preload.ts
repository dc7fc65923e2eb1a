import { contextBridge, ipcRenderer } from 'electron';
import type { Api, Events } from '../contract/contract.ts';

declare const document: { readonly activeElement: { blur?(): void } | null };
declare function addEventListener(type: string, listener: () => void, capture: boolean): void;

type Listener = (event: never) => void;

const listeners = new Set<{ name: keyof Events; listener: Listener }>();
const openedEarly: unknown[] = [];

ipcRenderer.on('event', (_sender, name: keyof Events, event: unknown) => {
  const waiting = [...listeners].filter((entry) => entry.name === name);
  if (name === 'opened' && waiting.length === 0) openedEarly.push(event);
  for (const { listener } of waiting) listener(event as never);
});

// Before the window closes, a field hands over what is being typed in it. The answer is sent on the same
// ordered channel as the page's calls, so the main process hears of that edit first.
ipcRenderer.on('leave-field', () => {
  document.activeElement?.blur?.();
  setTimeout(() => ipcRenderer.send('left-field'));
});

// A screen reader presses buttons and fills in fields without a key or a click that the main process would see.
for (const type of ['click', 'input', 'focusin'])
  addEventListener(type, () => ipcRenderer.send('in-use'), true);

const api: Api = {
  call: (name, ...payload) => ipcRenderer.invoke('call', name, ...payload),
  on(name, listener) {
    const entry = { name, listener };
    listeners.add(entry);
    if (name === 'opened') for (const event of openedEarly.splice(0)) listener(event as never);
    return () => void listeners.delete(entry);
  },
};

contextBridge.exposeInMainWorld('evenhand', api);
