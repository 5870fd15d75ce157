import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import { builtinModules } from 'node:module';
import ts from 'typescript-eslint';

const TESTS = ['**/*.test.*'];

const forbid = (regex, message) => ({ regex, message });
const mainSide = forbid('(^|/)src-main(/|$)', 'Only the main side may import src-main.');
const rendererSide = forbid('(^|/)src-renderer(/|$)', 'Only the renderer may import src-renderer.');
const sharedByPath = forbid('(^|/)src-shared(/|$)', 'Import shared code as @shared/….');
const sharedByAlias = forbid('^@shared/', 'Within src-shared, import by relative path.');
const electron = forbid('^(electron|better-sqlite3)(/|$)', 'This code runs without Electron or SQLite.');
const node = forbid(`^(node:.*|${builtinModules.join('|')})$`, 'This code runs without Node.');
const interfaceLibraries = forbid('^(svelte|leaflet|uplot|bits-ui)(/|$)', 'This code runs without a page.');

const boundary = (files, patterns, ignores = []) => ({
  files,
  ignores,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  globalIgnores(['out', 'dist', 'test-results', 'playwright-report']),
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  svelte.configs.prettier,
  {
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { globals: globals.browser, parserOptions: { parser: ts.parser } },
    // The type check covers the first. The second cannot tell a scratch Map from state.
    rules: { 'no-undef': 'off', 'svelte/prefer-svelte-reactivity': 'off' },
  },
  {
    files: ['src-*/**/*.{ts,svelte}'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src-shared/**'],
    ignores: TESTS,
    rules: {
      'no-restricted-globals': [
        'error',
        ...['window', 'document', 'navigator', 'self', 'location', 'fetch', 'process', 'Buffer', 'require'],
      ],
    },
  },
  boundary(['src-shared/**'], [mainSide, rendererSide, sharedByAlias, electron]),
  boundary(['src-shared/**'], [mainSide, rendererSide, sharedByAlias, electron, node, interfaceLibraries], TESTS),
  boundary(['src-renderer/**'], [mainSide, sharedByPath, electron]),
  boundary(['src-renderer/**'], [mainSide, sharedByPath, electron, node], TESTS),
  boundary(['src-main/**'], [rendererSide, sharedByPath, interfaceLibraries]),
  boundary(['src-main/{cli,setup,files}/**'], [rendererSide, sharedByPath, interfaceLibraries, electron], TESTS),
);
