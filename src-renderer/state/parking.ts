// Locking discards the page. What is on screen but not in the store waits in the main process meanwhile.
import { onMount, tick } from 'svelte';

export type Parked = Readonly<Record<string, unknown>>;

const getters = new Map<string, () => unknown>();
let waiting: Parked = {};

/** Has a component's state outlast a lock. Call it as the component starts. The state must survive as JSON. */
export function outlastLock<State>(name: string, get: () => State, set: (state: State) => void): void {
  onMount(() => {
    if (Object.hasOwn(waiting, name)) set(waiting[name] as State);
    getters.set(name, get);
    return () => {
      if (getters.get(name) === get) getters.delete(name);
    };
  });
}

export function statesToPark(): Parked {
  return Object.fromEntries([...getters].map(([name, get]) => [name, get()]));
}

/** The components that `show` brings on screen take theirs. Any that comes later starts afresh. */
export async function handBack(states: Parked, show: () => Promise<unknown>): Promise<void> {
  waiting = states;
  await show();
  await tick();
  waiting = {};
}
