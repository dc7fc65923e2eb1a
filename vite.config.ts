import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';

const path = (relative: string): string => join(import.meta.dirname, relative);

// All in one flat folder, because each finds the others beside itself.
const NODE_ENTRIES = {
  app: 'src-main/app/main.ts',
  worker: 'src-main/worker/main.ts',
  'prover-thread': 'src-main/solver/prover-thread.ts',
  evenhand: 'src-main/cli/main.ts',
  library: 'src-main/library.ts',
};

export default defineConfig({
  root: path('src-renderer'),
  logLevel: 'warn',
  plugins: [svelte({ configFile: path('svelte.config.js') })],
  builder: {},
  build: {
    emptyOutDir: true,
    reportCompressedSize: false,
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
  environments: {
    client: {
      build: {
        outDir: path('dist/renderer'),
        target: 'chrome130',
        // The content policy allows no font in a data: address.
        assetsInlineLimit: 0,
        modulePreload: false,
        license: { fileName: 'bundled.json' },
        chunkSizeWarningLimit: 2000,
      },
    },
    ssr: {
      // Bundled, zod loads in a fraction of the time, which the command and the window both wait for.
      resolve: { external: ['electron'], noExternal: ['zod'] },
      build: {
        outDir: path('dist/node'),
        target: 'node20',
        rolldownOptions: {
          input: Object.fromEntries(
            Object.entries(NODE_ENTRIES)
              .map(([name, file]) => [name, path(file)])
              .filter(([, file]) => existsSync(file)),
          ),
          output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
        },
      },
    },
    // A sandboxed preload must be one CommonJS file.
    preload: {
      resolve: { external: ['electron'] },
      build: {
        outDir: path('dist/preload'),
        target: 'node20',
        rolldownOptions: {
          input: path('src-main/api/preload.ts'),
          output: { format: 'cjs', entryFileNames: 'preload.cjs' },
        },
      },
    },
  },
});
