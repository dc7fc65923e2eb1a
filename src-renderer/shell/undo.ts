import { api, isDialogOpen } from '../state/api.ts';

export type Way = 'undo' | 'redo';

/** Undoes or redoes typing, if that is what the user is at. Text that is still being typed has a history of its own. */
function travelInText(way: Way): boolean {
  const isTyping = document.activeElement?.matches(':read-write:not([data-settled])') ?? false;
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Nothing else reaches a field's own history.
  if (isTyping) document.execCommand(way);
  return isTyping;
}

let travelInCase: ((way: Way) => void) | undefined;

/** Has Undo and Redo reach the case whenever no text is being typed. Returns the function that ends that. */
export function offerUndo(travel: (way: Way) => void): () => void {
  travelInCase = travel;
  return () => {
    if (travelInCase === travel) travelInCase = undefined;
  };
}

function command(way: Way): void {
  if (!travelInText(way) && !isDialogOpen()) travelInCase?.(way);
}

function onKeyDown(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return;
  event.preventDefault();
  command(key === 'y' || event.shiftKey ? 'redo' : 'undo');
}

/** On every screen, since on macOS a field has no undo but the menu's. */
export function answerUndoCommands(): void {
  window.addEventListener('keydown', onKeyDown);
  api.on('menu', (name) => {
    if (name === 'undo' || name === 'redo') command(name);
  });
}
