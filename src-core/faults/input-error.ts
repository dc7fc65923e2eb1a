/** The keys that lead to a value in a file, such as `['items', 3, 'values', 'ana']`. */
export type Path = readonly (string | number)[];

export interface Problem {
  readonly path: Path;
  /** A full sentence that names the place and the cause. */
  readonly message: string;
}

/** Input that cannot be used. Its message is fit to show to the user; any other error is a bug. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly problems: readonly Problem[];

  constructor(problems: string | readonly Problem[]) {
    const list = typeof problems === 'string' ? [{ path: [], message: problems }] : problems;
    const more = list.length - 1;
    super(
      list[0].message +
        (more > 0 ? ` (${more} more ${more === 1 ? 'problem follows' : 'problems follow'}.)` : ''),
    );
    this.problems = list;
  }
}
