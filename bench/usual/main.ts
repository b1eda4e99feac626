// The usual embedding: all of monaco-editor, with its own TypeScript worker.
import * as monaco from 'monaco-editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import TypeScriptWorker from 'monaco-editor/languages/features/typescript/ts.worker?worker';

/** The exercise's starter, with the file to open first. The benchmark defines it. */
declare const STARTER: [path: string, text: string][];

self.MonacoEnvironment = {
  getWorker: (_id, label) => (label === 'typescript' ? new TypeScriptWorker() : new EditorWorker()),
};
const { typescriptDefaults } = monaco.typescript;
typescriptDefaults.setCompilerOptions({
  ...typescriptDefaults.getCompilerOptions(),
  strict: true,
  moduleResolution: 2,
});
typescriptDefaults.setEagerModelSync(true);

const [model] = STARTER.map(([path, text]) => monaco.editor.createModel(text, 'typescript', monaco.Uri.file(path)));
const element = document.getElementById('editor');
if (element) monaco.editor.create(element, { model });
