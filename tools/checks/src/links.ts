import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

/**
 * Each link within the site in `folder` whose file or anchor is missing, or that is raw Markdown.
 */
export function brokenLinks(folder: string): string[] {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const pages = new Map(
    files
      .filter((file) => file.endsWith('.html'))
      .map((file) => [file, readFileSync(join(folder, file), 'utf8')]),
  );

  function leadsSomewhere(page: string, link: string): boolean {
    const [path, anchor] = decodeURI(link).split('#');
    const target = path ? join(dirname(page), path.replace(/\/$/, '/index.html')) : page;
    if (!existsSync(join(folder, target)) || !statSync(join(folder, target)).isFile()) return false;
    return (
      !target.endsWith('.md') &&
      (!anchor || (pages.get(target)?.includes(`id="${anchor}"`) ?? true))
    );
  }

  return [...pages].flatMap(([page, html]) =>
    [
      ...new Set(
        Array.from(html.matchAll(/ (?:href|src)="(?!https?:)([^"]+)"/g), ([, link]) => link),
      ),
    ]
      .filter((link) => !leadsSomewhere(page, link))
      .map((link) => `${page}: ${link}`),
  );
}
