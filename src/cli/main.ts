import { InputError } from '../input-error.ts';
import { COMMANDS, type Command } from './command.ts';
import { loadTypeScript } from './load-typescript.ts';

const CANNOT_RUN = 2;

function help(commands: readonly Command[]): string {
  const rows = commands.map(({ name, usage, help: lines }) => [`  ${name} ${usage}`, ...lines].join('\n      '));
  return `Usage: npm run -s cli -- <command>\n\n${rows.join('\n')}`;
}

async function main([name, ...args]: string[]): Promise<number> {
  const command = COMMANDS.find((candidate) => candidate.name === name);
  if ([name, ...args].some((arg) => arg === '--help' || arg === '-h')) {
    console.log(help(command ? [command] : COMMANDS));
    return 0;
  }
  if (!command)
    throw new InputError(`${name ? `There is no command "${name}".` : 'Name a command.'}\n\n${help(COMMANDS)}`);
  if (command.name !== 'serve') loadTypeScript();
  return (await command.load()).run(args);
}

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  // Node's own errors about arguments and files carry a code, and their messages name the cause.
  const isExpected = error instanceof InputError || (error instanceof Error && 'code' in error);
  console.error(isExpected ? error.message : error);
  process.exitCode = CANNOT_RUN;
}
