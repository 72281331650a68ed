// Builds a SvelteKit application with `forSvelteKit` as its transport, and runs it in a browser.
import assert from 'node:assert/strict';
import { cpSync, rmSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CHROMIUM, page, reportFrom } from './browser.js';
import { installTools, run, writeFiles } from './workspace.js';

export const KIT_VERSIONS = {
  '@sveltejs/adapter-node': '5.5.8',
  '@sveltejs/kit': '2.70.4',
  '@sveltejs/vite-plugin-svelte': '6.2.3',
  svelte: '5.61.1',
  vite: '7.1.12',
};

const APP = {
  'svelte.config.js': `
    import adapter from '@sveltejs/adapter-node';
    export default { kit: { adapter: adapter() } };`,
  'vite.config.js': `
    import { sveltekit } from '@sveltejs/kit/vite';
    export default { plugins: [sveltekit()] };`,
  'package.json': { private: true, type: 'module' },
  'src/app.html': page('%sveltekit.head%<div>%sveltekit.body%</div>'),
  'src/lib/bids.js': `
    import { SortedMap } from '@relmap/sorted-map';
    export const bids = SortedMap.createContext({ comp: (a, b) => b - a });`,
  'src/hooks.js': `
    import { BiMap } from '@relmap/bimap';
    import { forSvelteKit } from '@relmap/json';
    import { SortedMap } from '@relmap/sorted-map';
    import { bids } from '$lib/bids.js';
    export const transport = forSvelteKit({ BiMap, SortedMap, bids });`,
  'src/routes/[step]/+page.server.js': `
    import { BiMap } from '@relmap/bimap';
    import { SortedMap } from '@relmap/sorted-map';
    import { bids } from '$lib/bids.js';
    export function load({ params: { step } }) {
      const user = { id: 1 };
      const prices = [[1n, NaN], [2n, new BiMap([[new Date(5), 'late']])]];
      return { step, user, seats: new BiMap([[user, 7]]), asks: SortedMap.from(prices), bids: bids.from(prices) };
    }`,
  'src/routes/[step]/+page.svelte': `<script>
    import { goto } from '$app/navigation';
    const { data } = $props();
    const seen = [];
    $effect(() => {
      const { step, asks, bids, seats, user } = data;
      seen.push([step, asks.minValue(), bids.minValue().getByRight('late').getTime(), seats.hasByLeft(user)].join(' '));
      if (step === 'first') setTimeout(goto, 0, '/next');
      else console.log(seen.join('; '));
    });
    </script><p>{data.bids.minKey()}</p>`,
};

/** `project` has the packed packages installed. */
export async function checkSvelteKit(project: string, profile: string): Promise<void> {
  const tools = installTools('sveltekit', KIT_VERSIONS);
  const app = join(dirname(tools), 'app');
  rmSync(app, { recursive: true, force: true });
  writeFiles(app, APP);
  cpSync(join(project, 'node_modules/@relmap'), join(app, 'node_modules/@relmap'), {
    recursive: true,
  });
  run(app, [join(tools, '.bin/vite'), 'build']);

  const { handler } = (await import(pathToFileURL(join(app, 'build/handler.js')).href)) as {
    handler: RequestListener;
  };
  // The identity of `user` crosses the edge of the BiMap in a navigation, but not in the first
  // render.
  assert.equal(
    await reportFrom(CHROMIUM, handler, 'first', profile),
    'first NaN 5 false; next NaN 5 true',
  );
}
