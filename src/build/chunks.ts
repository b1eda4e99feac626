import type { Plugin } from 'vite';

/** What a lesson needs before an exercise is near. Left alone, the bundler makes some forty files of it. */
const GROUPS = [
  {
    name: 'page',
    test: /preload-helper|\/zod\/|\/src\/(progress\/(?!merge|reset)|hosting\/updates|site\/|team\/saved-paths|labs\/languages|editor\/(near|editor-kind))/,
  },
  {
    name: 'islands',
    test: /\/node_modules\/(preact|@astrojs\/preact\/dist\/(?!signals))|\/src\/components\/(exercise|lab|reach)\//,
  },
];

/** Gathers the small modules that every lesson loads, since each request costs more than its bytes do. */
export function lessonChunks(): Plugin {
  return {
    name: 'lesson-chunks',
    applyToEnvironment: ({ name }) => name === 'client',
    outputOptions: (options) => ({ ...options, codeSplitting: { groups: GROUPS } }),
  };
}
