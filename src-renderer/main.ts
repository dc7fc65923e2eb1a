import './no-eval.ts';
import './styles/base.css';
import { setAutoFreeze } from 'immer';
import { mount } from 'svelte';
import App from './App.svelte';
import { keepFocusInThePage } from './shell/keep-focus.ts';
import { giveGesturesOneEffect } from './shell/one-effect.ts';
import { answerUndoCommands } from './shell/undo.ts';
import { api } from './state/api.ts';
import { app } from './state/app.svelte.ts';
import { park } from './state/locking.ts';

// Freezing would walk a case of 5,000 items on its first edit, and nothing changes a case in place.
setAutoFreeze(false);

api.on('locking', () => void park());

await app.refresh();

giveGesturesOneEffect();
keepFocusInThePage();
answerUndoCommands();

mount(App, { target: document.body });

// While any script of the typeface is unloaded, each new size of text waits for a stand-in from the system.
requestIdleCallback(() => document.fonts.forEach((face) => void face.load()));
