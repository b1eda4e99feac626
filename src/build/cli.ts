// Compiles the installed command line for Node 20, which cannot run TypeScript.
import { build } from 'vite';

await build({
  configFile: false,
  publicDir: false,
  logLevel: 'warn',
  build: {
    ssr: 'src/cli/installed.ts',
    target: 'node20',
    // As deep as `src/cli`, so that the site and the manifest are found from either.
    outDir: 'lib/cli',
    rolldownOptions: { output: { chunkFileNames: '[name]-[hash].js' } },
  },
});
