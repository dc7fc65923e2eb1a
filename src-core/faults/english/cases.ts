// Why a stored case, or a report of one, cannot be had.

export const CASE_FAULTS = {
  'case.newer': (v: { version: number }) =>
    `The case has format version ${v.version}, from a newer Evenhand. Update Evenhand to open it.`,
  'case.otherKind': (v: { needed: string; kind: string }) =>
    `This needs a case of the kind "${v.needed}", not "${v.kind}".`,
  'case.noSuchParty': () => 'That party is not in the case.',
  'case.gone': () => 'That case is no longer stored.',
  'backup.gone': () => 'That backup is gone or damaged. Choose another.',
  /** The store has worded its state already, for the window's first screen. */
  'database.unusable': (v: { reason: string }) => v.reason,
  'database.inUse': () => 'Evenhand has them open on another computer. Close it there first.',
  'database.closed': () => 'The database is closed.',

  'proposal.none': () => 'There is no proposal to report yet.',
  'proposal.outOfDate': () =>
    'The case has changed since this proposal was made. Solve it again, then export.',
  'result.otherKind': (v: { result: string; case: string }) =>
    `The result is of the kind "${v.result}", but the case is of the kind "${v.case}".`,

  'audience.unknown': (v: { text: string; ids: readonly string[] }) =>
    v.ids.length === 0
      ? `The audience "${v.text}" is neither joint nor mediator, and this case has no parties.`
      : `The audience "${v.text}" is not joint, mediator or the id of a party (${v.ids.join(', ')}).`,
  'audience.ambiguous': () =>
    'A party has the id "mediator". Write party:mediator for them, or change their id.',
};
