import { InputError } from './input-error.ts';

/** On screen a faulty case is an everyday state, so its `InputError` is a value. */
export function orFault<Value>(work: () => Value): Value | InputError {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
