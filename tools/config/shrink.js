// Leaves out of a package what its users never read, so that they install less.
import { posix } from 'node:path';
import ts from 'typescript';

/** Bundlers read these comments to drop unused code. */
const ANNOTATION = /[@#]__(PURE|NO_SIDE_EFFECTS)__/;

/**
 * The JavaScript `text` with no comments but the annotations.
 *
 * @param {string} text
 */
export function withoutComments(text) {
  const file = ts.createSourceFile('file.js', text, ts.ScriptTarget.Latest, true);
  let result = '';
  /** @param {ts.Node} node */
  function append(node) {
    const children = node.getChildren().filter((child) => !ts.isJSDoc(child));
    if (children.length > 0) {
      children.forEach(append);
      return;
    }
    // Only white space and comments come before a token, so a pattern can find the comments there.
    const start = node.getStart();
    const gap = text
      .slice(node.pos, start)
      .replace(/\/\/.*|\/\*[^]*?\*\//g, (comment) => (ANNOTATION.test(comment) ? comment : ''));
    result += gap.replace(/\s*\n/, '\n') + text.slice(start, node.end);
  }
  append(file);
  return result.trimStart();
}

/**
 * The part of `declarations` that `entryPoint` leads to through relative imports.
 *
 * @param {Map<string, string>} declarations The text of each file, by its path.
 * @param {string} entryPoint
 */
export function reachableFrom(declarations, entryPoint) {
  /** @type {Map<string, string>} */
  const reached = new Map();
  const reach = (/** @type {string} */ path) => {
    const text = declarations.get(path);
    if (text === undefined) throw new Error(`The compiler did not write ${path}.`);
    reached.set(path, text);
  };
  reach(entryPoint);
  for (const [path, text] of reached) {
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (fileName.startsWith('.'))
        reach(posix.join(path, '..', fileName).replace(/\.js$/, '.d.ts'));
    }
  }
  return reached;
}
