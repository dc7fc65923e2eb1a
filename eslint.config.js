import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

export default defineConfig(
  globalIgnores(['dist', 'release', 'out', 'test-results']),
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  {
    rules: {
      eqeqeq: 'error',
      'max-lines': ['error', { max: 400, skipBlankLines: true }],
    },
  },
  {
    files: ['src-*/**/*.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unnecessary-condition': ['error', { allowConstantLoopConditions: true }],
    },
  },
  {
    files: ['src-*/**/*.{ts,svelte}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src-*/**/*.{ts,svelte}'],
    // The command words its complaints about its own flags where it shows them.
    ignores: ['src-main/cli/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: [
            "NewExpression[callee.name='InputError'] > :matches(Literal, TemplateLiteral, BinaryExpression)",
            "NewExpression[callee.name='InputError'] > :matches(ConditionalExpression, LogicalExpression) > :matches(Literal, TemplateLiteral)",
            "NewExpression[callee.name='InputError'] Property[key.name='message']",
          ].join(', '),
          message: 'Pass a fault, and put its words in a catalogue in src-core/faults/english.',
        },
      ],
    },
  },
  {
    // A screen shows what its view holds. Who is looking is for the core and the state classes to weigh.
    files: ['src-renderer/{items,strip,network,report,runs}/**/*.svelte'],
    rules: {
      'no-restricted-properties': [
        'error',
        { property: 'audience' },
        { property: 'isMediator' },
        { object: 'app', property: 'open' },
      ],
    },
  },
  {
    files: ['src-core/**'],
    rules: {
      'no-restricted-globals': ['error', 'process', 'Buffer', 'require', 'window', 'document', 'fetch'],
    },
  },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { globals: globals.browser, parserOptions: { parser: ts.parser } },
  },
  { files: ['scripts/**', 'test/**', '*.{js,cjs}'], languageOptions: { globals: globals.node } },
  // In a test, a value that is missing after all fails it just as well.
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
);
