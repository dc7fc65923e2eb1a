import { join } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig, esmExternalRequirePlugin } from 'vite';

const path = (relative: string): string => join(import.meta.dirname, relative);

export default defineConfig({
  root: path('src-renderer'),
  logLevel: 'warn',
  plugins: [svelte({ configFile: path('svelte.config.js') })],
  builder: {},
  build: {
    emptyOutDir: true,
    license: { fileName: 'bundled.json' },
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
        chunkSizeWarningLimit: 2000,
      },
    },
    // Vite's name for code that Node runs. Libraries are bundled, as they then load in a fraction of the time.
    ssr: {
      resolve: {
        noExternal: true,
        external: ['electron', 'better-sqlite3'],
        // A UMD file would hide its imports from the bundler.
        mainFields: ['module', 'main'],
      },
      build: {
        outDir: path('dist/node'),
        target: 'node20',
        rolldownOptions: {
          // All in one flat folder, because each finds the others beside itself.
          input: {
            app: path('src-main/app/main.ts'),
            worker: path('src-main/worker/main.ts'),
            'prover-thread': path('src-main/solver/prover-thread.ts'),
            evenhand: path('src-main/cli/main.ts'),
            library: path('src-main/library.ts'),
          },
          output: {
            entryFileNames: '[name].js',
            chunkFileNames: '[name]-[hash].js',
            comments: { jsdoc: false },
          },
          // fontkit reads data files beside itself, so it stays outside. It is an ES module, and pdfkit's
          // `require` of it must become an import, or programs that use the library on an early Node 20 would break.
          plugins: [esmExternalRequirePlugin({ external: ['fontkit'] })],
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
