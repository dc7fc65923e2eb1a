function isGone(element: Element): boolean {
  return !element.isConnected || element.matches(':disabled');
}

function headingInFront(): HTMLElement | null {
  const dialog = [...document.querySelectorAll('dialog[open]')].at(-1);
  return (dialog ?? document).querySelector<HTMLElement>(':is(h1, h2)[tabindex]');
}

/**
 * When the control with the focus is removed or disabled, and nothing else claims the focus, gives it to the
 * heading of the dialog or page. The keyboard would otherwise start again from the top of the window.
 */
export function keepFocusInThePage(): void {
  let focused: Element | undefined;
  addEventListener('focusin', ({ target }) => (focused = target instanceof Element ? target : undefined));

  function rescue(): void {
    const isAdrift = document.activeElement === document.body || document.activeElement === focused;
    if (focused && isGone(focused) && isAdrift) headingInFront()?.focus({ preventScroll: true });
  }

  // A frame later, so that a step which knows a better place goes first.
  new MutationObserver(() => focused && isGone(focused) && requestAnimationFrame(rescue)).observe(
    document.body,
    {
      subtree: true,
      childList: true,
      attributeFilter: ['disabled'],
    },
  );
}
