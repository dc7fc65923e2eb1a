export const LIMITS = {
  parties: 50,
  items: 5_000,
  groups: 500,
  /** The items of all groups, added up. */
  groupMembers: 10_000,
  /** The ids in any one list, such as `notFor`, and the keys of any one object. */
  references: 10_000,
  /** Characters in a title, name, id or unit. */
  nameLength: 10_000,
  /** Objects and lists in a JSON file. Each takes far more room in memory than on disk. */
  jsonContainers: 1_000_000,
  /** Minor units, summed without sign for one party. Keeps every total exact in a double. */
  amounts: 1e15,
  /** The same for all lots together, each by its holder's figures. */
  total: 9e15,
  share: 1_000_000_000,
  instalments: 360,
  /** Between two instalments. With the next limit, it keeps any interest exact in a double. */
  monthsApart: 60,
  /** Per cent a year. */
  interest: 100,
  fileBytes: 20_000_000,
  unpackedBytes: 200_000_000,
  vertices: 200_000,
} as const;
