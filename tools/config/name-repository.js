// Trusted publishing needs each manifest to name the repository that publishes it. Only a workflow
// knows which that is, so this writes it just before publishing, and elsewhere does nothing.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: name } = process.env;

for (const folder of server && name ? readdirSync('packages') : []) {
  const directory = `packages/${folder}`;
  const manifest = JSON.parse(readFileSync(`${directory}/package.json`, 'utf8'));
  manifest.repository = { type: 'git', url: `git+${server}/${name}.git`, directory };
  writeFileSync(`${directory}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`);
}
