import { app } from 'electron';
import { localeFor, readSystemLocale, regionSetIn } from '../../src-core/money/locales.ts';
import type { Locales, Settings } from '../contract/contract.ts';
import { loadSettings } from '../store/settings.ts';
import type { Store } from '../store/store.ts';

/** The mediator's settings, with the paper that is usual here if they have chosen none. */
export function settingsIn(store: Store): Settings {
  const country = regionSetIn(app.getSystemLocale()) ?? app.getLocaleCountryCode();
  return store.read((db) => loadSettings(db, country));
}

/** The mediator's choice is stored with the cases, so it counts only once they are open. */
export function localesIn(store: Store): Locales {
  const { locale, region } = readSystemLocale(app.getSystemLocale(), app.getLocale());
  const choice = store.state.status === 'ready' ? settingsIn(store).numberFormat : 'system';
  return { locale: localeFor(choice, locale), ownLocale: locale, region };
}
