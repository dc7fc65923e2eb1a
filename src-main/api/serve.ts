import { ipcMain, type BrowserWindow } from 'electron';
import { attempt } from '../contract/failure.ts';
import type { Guard } from '../guard/guard.ts';
import { ORIGIN } from '../window/pages.ts';
import { dispatch, type Handlers } from './payloads.ts';

/** Answers the calls of the app's own page in this window, and of nobody else. */
export function serveApi(window: BrowserWindow, handlers: Handlers, guard: Guard): void {
  ipcMain.handle('call', ({ sender, senderFrame }, name: unknown, payload: unknown) =>
    attempt(() => {
      const isOurs = sender === window.webContents && senderFrame === sender.mainFrame;
      if (!isOurs || senderFrame.origin !== ORIGIN) throw new Error('The call came from an unknown sender.');
      return dispatch(handlers, name, payload, guard.situation);
    }),
  );
}
