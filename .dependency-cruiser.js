const forbid = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });

const TYPES = ['type-only', 'type-import'];

export default {
  forbidden: [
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
