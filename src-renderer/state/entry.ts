/** What a field does with its text: once it is final, and while it is being typed. */
export interface Entry<Value> {
  oncommit: (value: Value) => void;
  /** Runs within an effect. Returns the function that withdraws the draft. */
  ondraft?: (value: Value) => (() => void) | undefined;
}
