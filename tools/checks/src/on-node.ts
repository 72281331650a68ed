// `npm run test:on -- 24` and `npm run bench:on -- 26 hashmap`: scripts on another version of Node.
import { delimiter } from 'node:path';
import { installNode, NODES, ROOT, run } from './workspace.js';

const [scripts, major, ...scriptArguments] = process.argv.slice(2);
const version = Object.entries(NODES).find(([each]) => each === major)?.[1];
if (!version) throw new Error(`Choose a Node from: ${Object.keys(NODES).join(', ')}.`);

// Windows calls it `Path`.
const name = Object.keys(process.env).find((key) => key.toUpperCase() === 'PATH') ?? 'PATH';
const env = { [name]: [installNode(version), process.env[name]].join(delimiter) };
const running = run(ROOT, ['node', '--version'], { env });
if (running !== `v${version}`) throw new Error(`Node ${running} runs in place of ${version}.`);
console.log(`Running on Node ${running}`);
for (const script of scripts.split(','))
  run(ROOT, ['npm', 'run', '-s', script, '--', ...scriptArguments], { env, stdio: 'inherit' });
