import { readdirSync } from 'node:fs';
import { LAYERS } from './layers.js';

const forbid = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });

const TYPES = ['type-only', 'type-import'];

/** A folder that had no row would be free to import anything. */
function expectRowsWithin(parent) {
  const folders = readdirSync(parent, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  for (const { name } of folders) {
    if (!LAYERS[parent]?.flat().includes(name)) throw new Error(`Give ${parent}/${name} a row in layers.js.`);
    expectRowsWithin(`${parent}/${name}`);
  }
}

function layerRules([parent, rows]) {
  const pathOf = (entry) => (entry === '*' ? `^${parent}/[^/]+$` : `^${parent}/${entry}/`);
  return rows.flatMap((row, level) =>
    [row].flat().flatMap((entry) => {
      const notBelow = rows
        .slice(level)
        .flat()
        .filter((other) => other !== entry);
      if (notBelow.length === 0) return [];
      const comment = `In ${parent}, ${entry} may import only from the rows before it in layers.js.`;
      return forbid('one-direction', comment, { path: pathOf(entry) }, { path: notBelow.map(pathOf) });
    }),
  );
}

['src-core', 'src-main', 'src-renderer'].forEach(expectRowsWithin);

export default {
  forbidden: [
    ...Object.entries(LAYERS).flatMap(layerRules),
    forbid(
      'no-cycles',
      'No module may need itself in order to run.',
      {},
      { circular: true, viaOnly: { dependencyTypesNot: TYPES } },
    ),
    forbid('resolvable', 'Every import must exist.', {}, { couldNotResolve: true }),
    forbid(
      'core-stands-alone',
      'The core knows neither the main process nor the window.',
      { path: '^src-core/' },
      { path: '^src-(main|renderer)/|^node_modules/(electron|better-sqlite3|svelte)/' },
    ),
    forbid(
      'node-in-main-only',
      'The core and the window run without Node.',
      { path: '^src-(core|renderer)/' },
      { dependencyTypes: ['core'] },
    ),
    forbid(
      'window-sees-the-contract-only',
      'The window takes nothing from the main process but the types of the API.',
      { path: '^src-renderer/' },
      {
        path: '^src-main/|^node_modules/(electron|better-sqlite3)/',
        pathNot: '^src-main/contract/contract\\.ts$',
      },
    ),
    forbid(
      'window-uses-front-doors',
      'The window reaches a folder of the core through its index.ts.',
      { path: '^src-renderer/' },
      { path: '^src-core/', pathNot: ['^src-core/.+/index\\.ts$', '^src-core/kinds\\.ts$'] },
    ),
    forbid(
      'screens-get-views-only',
      'The classes that hold everyone’s figures are not for screens.',
      { path: '^src-renderer/items/(setup|proposal)/' },
      { path: '/(checked-case|proposal-table|open-case)\\.svelte\\.ts$' },
    ),
    forbid(
      'main-ignores-the-window',
      'The main process only serves the built page.',
      { path: '^src-main/' },
      { path: '^src-renderer/' },
    ),
    forbid(
      'command-needs-plain-node',
      'The command and the library load neither Electron nor SQLite.',
      { path: '^src-main/(cli/main|library)\\.ts$' },
      { path: '^node_modules/(electron|better-sqlite3)/', reachable: true },
    ),
    forbid(
      'certificate-is-independent',
      'The certificate shares no code with what it checks.',
      { path: '^src-core/items/fairness/' },
      { path: '^src-core/(items/(solve|construction)|paper)/', reachable: true },
    ),
    forbid(
      'search-sees-the-verdict-only',
      'The search may ask for a certificate, but not borrow its parts.',
      { path: '^src-(core/items/solve|main/solver)/' },
      { path: '^src-core/items/fairness/', pathNot: '/certificate\\.ts$' },
    ),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'svelte', 'node', 'default'],
    },
  },
};
