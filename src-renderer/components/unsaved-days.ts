import { listOf, quoted } from '../../src-core/text/index.ts';
import { toasts } from '../state/toasts.svelte.ts';

const labels: string[] = [];

/** Tells of a field that went with half a day in it. Fields that go together share one message. */
export function tellOfUnsavedDay(label: string): void {
  labels.push(quoted(label));
  if (labels.length > 1) return;
  queueMicrotask(() =>
    toasts.warn(`What you typed under ${listOf(labels.splice(0))} was no whole date, and was not saved.`),
  );
}
