import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

/** Imports run one way. Each layer may import only those before it. */
const LAYERS = ['checker', 'design', 'runner', 'grader', 'editor', 'team', 'playground', 'components', 'pages'];
const layering = LAYERS.slice(0, -1).map((layer, index) => ({
  files: [`src/${layer}/**`],
  ignores: ['src/runner/node-sandbox.ts'],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          { group: LAYERS.slice(index + 1).map((later) => `../**/${later}/**`), message: 'Imports run one way.' },
          ...(index <= LAYERS.indexOf('grader')
            ? [
                {
                  group: ['node:*', 'astro*', 'monaco*', 'preact*', '../**/disk/**'],
                  message: 'This code runs everywhere.',
                },
              ]
            : []),
        ],
      },
    ],
  },
}));

export default defineConfig(
  // Exercises and cases hold code that is wrong on purpose; the checker reads those.
  { ignores: ['dist/', 'lib/', '.astro/', '.cache/', 'content/'] },
  js.configs.recommended,
  typescript.configs.strict,
  astro.configs.recommended,
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: ['**/*.astro/*'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  layering,
);
