// Runs turbo tasks with telemetry off, in a way that works in every shell.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const turbo = fileURLToPath(import.meta.resolve('turbo/bin/turbo'));
const { status } = spawnSync(process.execPath, [turbo, 'run', ...process.argv.slice(2)], {
  stdio: 'inherit',
  env: {
    ...process.env,
    TURBO_TELEMETRY_DISABLED: '1',
    TURBO_GLOBAL_WARNING_DISABLED: '1',
    // It is in every task's hash, so that the cache answers only for the Node that did the work.
    RELMAP_NODE: process.version,
  },
});
process.exit(status ?? 1);
