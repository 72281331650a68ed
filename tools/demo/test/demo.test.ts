import { execFileSync } from 'node:child_process';

it('prints each map at work on one screen', () => {
  const output = execFileSync(process.execPath, ['dist/main.js'], { encoding: 'utf8' });
  expect(output).toContain('ArrayMap: 135,233 cities');
  expect(output).toContain('image/png is .png, and .wasm is application/wasm');
  expect(output).toContain('has 119,918 in the new version, and still 118,918');
  expect(output).toContain('Iceland has Hafnarfjörður, Reykjavík, Kópavogur\n');
  expect(output).toContain('an undo: it has Reykjavík, Kópavogur, Hafnarfjörður again');
  expect(output).toContain('a diff: changed Hafnarfjörður; 245 of 246 countries');
  expect(output).toMatch(/\['US', 'Springfield'] finds [1-9]\d of them/);
  expect(output).toContain('live in Shanghai, Istanbul, Buenos Aires\n');
  expect(output).toMatch(/Oslo is number 68[56], .* makes it 3\d\d\n/);
  expect(output).toContain('.mp3 is audio/mp3, audio/mpeg;');
  expect(output).toMatch(/autocomplete of 'Ber' offers the largest of \d+ cities: Berlin, /);
  expect(output).not.toContain('undefined');
  const lines = output.trimEnd().split('\n');
  expect(lines.length).toBeLessThanOrEqual(24);
  expect(lines.filter((line) => line.length > 100)).toEqual([]);
});
