import { resolve } from 'node:path';
import { app } from 'electron';
import { z } from 'zod';

const secondLaunch = z.object({ paths: z.array(z.string()) });

/** The files that the system asks the app to open: at launch, by a later launch, or from the Finder. */
export class LaunchFiles {
  /** False when another instance is running. It has been given this one's files. */
  readonly isFirstInstance: boolean;
  readonly #waiting: string[];
  #deliver: ((paths: string[]) => void) | undefined;

  constructor() {
    // Unpackaged, the first argument that is no switch is the app's own folder.
    const names = process.argv.filter((arg) => !arg.startsWith('-')).slice(process.defaultApp ? 2 : 1);
    this.#waiting = names.map((name) => resolve(name));
    this.isFirstInstance = app.requestSingleInstanceLock({ paths: this.#waiting });
    app.on('second-instance', (_event, _argv, _folder, data) => {
      this.#add(secondLaunch.safeParse(data).data?.paths ?? []);
    });
    app.on('open-file', (event, path) => {
      event.preventDefault();
      this.#add([path]);
    });
  }

  /** `deliver` is called at once, and then on each request, even one that names no file. */
  deliverTo(deliver: (paths: string[]) => void): void {
    this.#deliver = deliver;
    this.#add([]);
  }

  #add(paths: string[]): void {
    this.#waiting.push(...paths);
    this.#deliver?.(this.#waiting.splice(0));
  }
}
