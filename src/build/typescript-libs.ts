import ts from 'typescript';
import type { Plugin } from 'vite';
import { defaultLibs } from '../disk/libs.ts';

const ID = 'virtual:typescript-libs';

/** Comments are most of the library's text. The printer keeps the references between its files. */
function withoutComments(text: string): string {
  const source = ts.createSourceFile('lib.d.ts', text, ts.ScriptTarget.Latest);
  return ts
    .createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed })
    .printFile(source)
    .replace(/^\/\*![^]*?\*\/|^ +/gm, '');
}

/** Bundles the pinned compiler's standard library, so that the browser fetches it from nowhere else. */
export function typescriptLibs(): Plugin {
  return {
    name: 'typescript-libs',
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
    load(id) {
      if (id !== `\0${ID}`) return undefined;
      const libs = Object.entries(defaultLibs()).map(([name, text]) => [name, withoutComments(text)]);
      return `export default ${JSON.stringify(Object.fromEntries(libs))};`;
    },
  };
}
