interface Step<State> {
  readonly label: string;
  readonly state: State;
}

/** States share whatever an edit left alone, so a long history costs little. */
export interface History<State> {
  readonly past: readonly Step<State>[];
  readonly present: State;
  readonly future: readonly Step<State>[];
}

const DEPTH = 500;

export function startHistory<State>(present: State): History<State> {
  return { past: [], present, future: [] };
}

export function record<State>({ past, present }: History<State>, label: string, next: State): History<State> {
  return { past: [...past.slice(1 - DEPTH), { label, state: present }], present: next, future: [] };
}

export function undo<State>(history: History<State>): History<State> {
  const { past, present, future } = history;
  const step = past.at(-1);
  if (!step) return history;
  return { past: past.slice(0, -1), present: step.state, future: [...future, { ...step, state: present }] };
}

export function redo<State>(history: History<State>): History<State> {
  const mirror = ({ past, present, future }: History<State>): History<State> => ({
    past: future,
    present,
    future: past,
  });
  return mirror(undo(mirror(history)));
}
