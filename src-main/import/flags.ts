// The command's flags for what the sheet reader lets the user choose.

import type { Setting } from '../../src-core/sheet/model/preview.ts';

function shellQuoted(value: string): string {
  return /^[\p{L}\p{N}.,=_-]+$/u.test(value) ? value : `'${value.replaceAll("'", `'\\''`)}'`;
}

/** `7,8,9,10` becomes `7-10`. */
function withRanges(keys: readonly string[]): string {
  const runs: string[][] = [];
  const after = (key: string): string =>
    key.replace(/\d+(?=[b-d]?$)/, (number) => String(Number(number) + 1));
  for (const key of keys) {
    const run = runs.at(-1);
    if (run && after(run[run.length - 1]) === key) run.push(key);
    else runs.push([key]);
  }
  const written = (run: string[]): string =>
    run.length > 3 ? `${run[0]}-${run[run.length - 1].replace(/^.*!/, '')}` : run.join(',');
  return runs.map(written).join(',');
}

/** A word in capitals stands for what the setting leaves to the user. */
function flagOf(setting: Setting, quotesRows: boolean): string {
  switch (setting.choice) {
    case 'rows': {
      const value = `${setting.keys ? withRanges(setting.keys) : 'ROWS'}=${setting.kind ?? 'KIND'}`;
      return `--row ${quotesRows ? shellQuoted(value) : value}`;
    }
    case 'columns': {
      const { column, role } = setting;
      const hasOwnFlag = column !== undefined && (role === 'value' || role === 'name');
      if (hasOwnFlag) return `--${role}-column ${shellQuoted(column)}`;
      return `--column ${shellQuoted(`${column ?? 'HEADER'}=${role ?? 'ROLE'}`)}`;
    }
    case 'lowers':
      return `--lowers ${shellQuoted(`${setting.key}=${setting.lowered ?? 'ROWS'}`)}`;
    case 'loans':
      return `--loan ${shellQuoted(`${setting.key}=${setting.target}`)}`;
    case 'goesWith':
      return `--goes-with ${shellQuoted(`${setting.key}=${setting.target}`)}`;
    case 'acceptsDifferences':
      return '--accept-differences';
    case 'sheets':
      return `--sheet ${shellQuoted(setting.name ?? 'NAME')}`;
    case 'parties':
      return `--parties ${shellQuoted(setting.names?.join(',') ?? 'NAME,NAME')}`;
    case 'decimal':
      return `--decimal ${setting.mark}`;
    case 'headerRow':
      return `--header-row ${setting.value}`;
    case 'scale':
      return `--scale ${setting.value}`;
    case 'currency':
      return '--currency CODE';
    case 'capital':
      return '--capital';
    case 'owners':
      return '--owner ROW=PARTY';
    case 'encoding':
      return '--encoding NAME';
  }
}

/** The flags that give an answer, ready for a shell. */
export function flagsOf(settings: readonly Setting[]): string {
  return settings.map((setting) => flagOf(setting, true)).join(' ');
}

/** The flag that a notice points to. */
export function hintOf(setting: Setting): string {
  return flagOf(setting, false);
}
