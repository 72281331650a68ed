import { join } from 'node:path';
import { installTools } from './workspace.js';

/** The versions of TypeScript that the manual names. */
const VERSIONS = ['5.0', '5.5', '5.9', '6.0', '7.1'];

/** Installs each supported TypeScript, and returns its folder by its version. */
export function installTypeScripts(): Map<string, string> {
  const tools = installTools(
    'typescripts',
    Object.fromEntries(
      VERSIONS.map((version) => [`typescript-${version}`, `npm:typescript@${version}`]),
    ),
  );
  return new Map(VERSIONS.map((version) => [version, join(tools, `typescript-${version}`)]));
}
