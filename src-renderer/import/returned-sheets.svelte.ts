import type { Workbook } from '../../src-core/sheet/index.ts';
import { app } from '../state/app.svelte.ts';
import type { OpenCase } from '../state/open-case.svelte.ts';
import { toasts } from '../state/toasts.svelte.ts';

export interface ReturnedSheet {
  readonly workbook: Workbook;
  /** Whose sheet the mediator asked for. Otherwise the sheet says whose it is. */
  readonly party: string | undefined;
}

/** A party's sheet that has come in, by whatever way, and waits for the mediator to look at it. */
class ReturnedSheets {
  private held = $state.raw<{ open: OpenCase | undefined; sheet: ReturnedSheet }>();

  /** It waits only for the case that was open when it came. */
  get waiting(): ReturnedSheet | undefined {
    return app.isMediator && this.held?.open === app.open ? this.held?.sheet : undefined;
  }

  receive(workbook: Workbook, party?: string): void {
    toasts.overtake();
    if (app.isMediator) this.held = { open: app.open, sheet: { workbook, party } };
    else toasts.fail('To read a party’s sheet, set “Who is looking” to the mediator.');
  }

  /** A later sheet may have taken its place. */
  dismiss(sheet: ReturnedSheet): void {
    if (this.held?.sheet === sheet) this.held = undefined;
  }
}

export const returnedSheets = new ReturnedSheets();
