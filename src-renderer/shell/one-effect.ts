/** A button that is meant to be pressed many times running, such as Undo, says so with `data-repeats`. */
function isAction(target: EventTarget | null): boolean {
  return target instanceof Element && target.closest('button:not([data-repeats])') !== null;
}

/**
 * Makes a double click, or a key held down, press a button once. The second click would otherwise land on
 * whatever the first has put under the pointer: the next row's Remove, or Stop.
 */
export function giveGesturesOneEffect(): void {
  let beganOnAction = false;

  function onMouse(event: MouseEvent): void {
    if (event.type === 'mousedown' && event.detail === 1) beganOnAction = isAction(event.target);
    if (event.detail < 2) return;
    if (beganOnAction || (event.type === 'click' && isAction(event.target))) {
      event.preventDefault();
      event.stopImmediatePropagation();
    }
  }

  function onKey(event: KeyboardEvent): void {
    if (event.repeat && event.key === 'Enter' && isAction(event.target)) event.preventDefault();
  }

  for (const type of ['mousedown', 'click', 'dblclick'] as const) addEventListener(type, onMouse, true);
  addEventListener('keydown', onKey, true);
}
