import './no-eval.ts';
import './styles/base.css';
import { setAutoFreeze } from 'immer';
import { mount } from 'svelte';
import App from './App.svelte';
import { system } from './locale/system.ts';
import { keepFocusInThePage } from './shell/keep-focus.ts';
import { giveGesturesOneEffect } from './shell/one-effect.ts';
import { api } from './state/api.ts';

// Freezing would walk a case of 5,000 items on its first edit, and nothing changes a case in place.
setAutoFreeze(false);

const launch = await api.call('app.launch');
if (launch.ok) Object.assign(system, { locale: launch.value.locale, version: launch.value.version });

giveGesturesOneEffect();
keepFocusInThePage();

mount(App, {
  target: document.body,
  props: {
    database: launch.ok ? launch.value.database : { status: 'unavailable', message: launch.failure.message },
  },
});

// While any script of the typeface is unloaded, each new size of text waits for a stand-in from the system.
requestIdleCallback(() => document.fonts.forEach((face) => void face.load()));
