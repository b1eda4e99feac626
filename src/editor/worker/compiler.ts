import libs from 'virtual:typescript-libs';
import { createCompiler } from '../../checker/project.ts';
import { createCompilerApi, type CompilerApi } from './api.ts';

/** The compiler of this worker. @package */
export const api: CompilerApi = createCompilerApi(createCompiler((name) => libs[name]));
