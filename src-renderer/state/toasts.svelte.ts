export interface Toast {
  readonly message: string;
  readonly tone?: 'caution' | 'bad';
  readonly action?: { readonly label: string; readonly run: () => unknown };
}

const SHOWN_MS = 7000;

/** One passing message at a time. A failure or warning stays until it is dismissed, replaced or overtaken. */
class Toasts {
  current = $state.raw<Toast>();
  private timer: number | undefined;

  say(message: string, action?: Toast['action']): void {
    this.clear();
    this.current = { message, action };
    this.timer = window.setTimeout(() => this.clear(), action ? 2 * SHOWN_MS : SHOWN_MS);
  }

  fail(message: string): void {
    this.clear();
    this.current = { message, tone: 'bad' };
  }

  warn(message: string): void {
    this.clear();
    this.current = { message, tone: 'caution' };
  }

  /** Adds a warning to what has just been said of the same change. */
  warnAlso(message: string): void {
    this.warn(this.current ? `${this.current.message} ${message}` : message);
  }

  /** The case has changed or closed, so what was said of it may no longer be true. An offer to act stays. */
  overtake(): void {
    if (!this.current?.action) this.clear();
  }

  clear(): void {
    clearTimeout(this.timer);
    this.current = undefined;
  }
}

export const toasts = new Toasts();
