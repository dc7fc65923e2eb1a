import { app } from '../state/app.svelte.ts';

export interface Caution {
  readonly title?: string;
  readonly text: string;
}

/** What a paper could betray. Others than the mediator learn only that there is something. */
export function cautionAbout(paper: string, warnings: readonly string[]): Caution | undefined {
  if (warnings.length === 0) return undefined;
  return app.isMediator
    ? { title: 'Before you hand this over:', text: warnings.join(' ') }
    : { text: `The mediator should look over this ${paper} before it is handed out.` };
}
