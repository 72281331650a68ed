// Checks the API report of every built package. `--update` rewrites them instead.
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import {
  CompilerState,
  Extractor,
  ExtractorConfig,
  ExtractorLogLevel,
} from '@microsoft/api-extractor';

const configObject = ExtractorConfig.loadFile(join(import.meta.dirname, 'api-extractor.json'));
const configs = readdirSync('packages').map((folder) => {
  const projectFolder = resolve('packages', folder);
  return ExtractorConfig.prepare({
    configObject: { ...configObject, projectFolder },
    configObjectFullPath: undefined,
    packageJsonFullPath: join(projectFolder, 'package.json'),
  });
});

// One program serves all the packages.
const compilerState = CompilerState.create(configs[0], {
  additionalEntryPoints: configs.map((config) => config.mainEntryPointFilePath),
});
const localBuild = process.argv.includes('--update');

/** @param {import('@microsoft/api-extractor').ExtractorMessage} message */
function messageCallback(message) {
  if (message.messageId === 'console-preamble') message.handled = true;
  // The compiler declares such a constant for a class that extends an expression, such as a mixin.
  if (message.messageId === 'ae-forgotten-export' && message.text.includes('_base"'))
    message.logLevel = ExtractorLogLevel.None;
}

for (const config of configs) {
  if (!Extractor.invoke(config, { compilerState, localBuild, messageCallback }).succeeded) {
    console.error(`The API report of ${config.projectFolder} failed. See npm run api:update.`);
    process.exitCode = 1;
  }
}
