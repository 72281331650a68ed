// `npm run test:on -- 24`: `npm test` and `npm run test:release` on another version of Node.
import { delimiter } from 'node:path';
import { installNode, NODES, ROOT, run } from './workspace.js';

const version = Object.entries(NODES).find(([major]) => major === process.argv[2])?.[1];
if (!version) throw new Error(`Choose a Node from: ${Object.keys(NODES).join(', ')}.`);

// Windows spells it `Path`.
const name = Object.keys(process.env).find((key) => key.toUpperCase() === 'PATH') ?? 'PATH';
const env = { [name]: [installNode(version), process.env[name]].join(delimiter) };
const running = run(ROOT, ['node', '--version'], { env });
if (running !== `v${version}`) throw new Error(`Node ${running} runs in place of ${version}.`);
console.log(`Testing on Node ${running}`);
for (const script of ['test', 'test:release'])
  run(ROOT, ['npm', 'run', script], { env, stdio: 'inherit' });
