export const LIMITS = {
  parties: 50,
  items: 5_000,
  groups: 500,
  /** Minor units, summed without sign for one party. Keeps every total exact in a double. */
  amounts: 1e15,
  share: 1_000_000_000,
  fileBytes: 20_000_000,
  unpackedBytes: 200_000_000,
  vertices: 200_000,
} as const;
