export type Intent =
  | 'tab'
  | 'enter'
  | 'escape'
  | 'open'
  | 'edit'
  | 'type'
  | 'clear'
  | 'remove'
  | 'sort'
  | 'select-all'
  | 'steer';

type Key = Pick<KeyboardEvent, 'key' | 'code' | 'altKey' | 'ctrlKey' | 'metaKey' | 'isComposing'>;

const ENDS_AN_EDIT: Partial<Record<string, Intent>> = { Tab: 'tab', Enter: 'enter', Escape: 'escape' };

/** What a key asks of the grid. `steer` stands for all the rest, most of which the cursor will pass over. */
export function intentOnCell({ key, code, altKey, ctrlKey, metaKey }: Key): Intent {
  // AltGr, which types characters, is reported as Ctrl with Alt on Windows.
  const command = (ctrlKey && !altKey) || metaKey;
  if (key === ' ' || (altKey && key === 'ArrowDown')) return 'open';
  if (key === 'F2') return 'edit';
  if (key === 'Delete' || key === 'Backspace') return command ? 'remove' : 'clear';
  if (altKey && !ctrlKey && code === 'KeyS') return 'sort';
  if (command) return key === 'a' ? 'select-all' : 'steer';
  if (key.length === 1 || key === 'Dead' || key === 'Process') return 'type';
  return ENDS_AN_EDIT[key] ?? 'steer';
}

/**
 * Undefined for a key that belongs to the text. Once a cell has been typed over, all four arrows leave it,
 * as in a spreadsheet.
 */
export function intentInEditor({ key, isComposing }: Key, typedOver: boolean): Intent | undefined {
  if (isComposing) return undefined;
  return (typedOver ? /^Arrow/ : /^Arrow(Up|Down)/).test(key) ? 'steer' : ENDS_AN_EDIT[key];
}
