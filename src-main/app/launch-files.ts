import { resolve } from 'node:path';
import { app } from 'electron';

function pathsIn(argv: readonly string[], folder: string): string[] {
  // Unpackaged, the first argument that is no switch is the app's own folder.
  const names = argv.filter((arg) => !arg.startsWith('-')).slice(process.defaultApp ? 2 : 1);
  return names.map((name) => resolve(folder, name));
}

/** The files that the system asks the app to open: at launch, by a later launch, or from the Finder. */
export class LaunchFiles {
  /** False when another instance is running. It has been given this one's files. */
  readonly isFirstInstance = app.requestSingleInstanceLock();
  readonly #waiting = pathsIn(process.argv, process.cwd());
  #deliver: ((paths: string[]) => void) | undefined;

  constructor() {
    // The lock could carry the paths itself, but on Linux it dropped them when a name went beyond Latin-1.
    app.on('second-instance', (_event, argv, folder) => this.#add(pathsIn(argv, folder)));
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
