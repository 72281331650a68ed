// Runs a ResourceMap on workerd, the runtime of Cloudflare Workers, for the limit that its README
// states.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { installTools, run, writeFiles } from './workspace.js';

export const WORKERD = '1.20261211.1';

// The test calls its own worker through a binding, so no socket is opened.
const WORKER = `
  import { ResourceMap } from '@relmap/resource-map';
  const [dropped, kept] = [0, 1].map(() => new ResourceMap({ open: String, idleMs: 10 }));
  const slow = new ResourceMap({ open: () => scheduler.wait(20), abandonMs: 50 });
  export default {
    async fetch(request, env, context) {
      if (request.url.endsWith('leaves')) {
        const leaving = new AbortController();
        slow.acquire('tide', { signal: leaving.signal }).catch(Boolean);
        leaving.abort();
        return new Response();
      }
      // It hangs, which fails the test, if the abandoned open of an earlier request still blocks
      // it.
      (await slow.acquire('tide')).release();
      const waits = request.url.endsWith('waits');
      (await (waits ? kept : dropped).acquire('tide')).release();
      if (waits) context.waitUntil(scheduler.wait(100));
      return new Response();
    },
    async test(_, env) {
      for (const path of ['leaves', 'ends', 'waits']) await (await env.SELF.fetch('http://self/' + path)).text();
      await scheduler.wait(500);
      console.log('still idle:', dropped.size, kept.size);
    },
  };`;

const CONFIG = `
  using Workerd = import "/workerd/workerd.capnp";
  const config :Workerd.Config = (services = [(name = "main", worker = (
    modules = [(name = "worker.js", esModule = embed "worker.js")],
    compatibilityDate = "2026-01-01",
    bindings = [(name = "SELF", service = "main")],
  ))]);`;

/** `project` has the packed packages installed. */
export function checkWorkerd(project: string): void {
  const tools = installTools('workerd', { workerd: WORKERD });
  const stdin = { contents: WORKER, resolveDir: project };
  buildSync({ stdin, bundle: true, format: 'esm', outfile: join(project, 'worker.js') });
  writeFiles(project, { 'worker.capnp': CONFIG });
  assert.equal(
    run(project, [join(tools, '.bin/workerd'), 'test', 'worker.capnp']),
    'still idle: 1 0',
  );
}
