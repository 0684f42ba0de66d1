// Parsing for a mode's root layer, and changing its tree between Pulsar's own updates.
import type { Language, Tree } from 'web-tree-sitter';
import { caret, subtract, type Span } from '../../syntax/text';
import { rangeOfSpan } from '../positions';
import type { LanguageMode } from './types';

// Other packages may still hold nodes of the last few trees. Pulsar frees them at its next update.
const RETIRED_TREES = 8;

const ORIGIN = { row: 0, column: 0 };
const NO_EDIT = {
  ...{ startIndex: 0, oldEndIndex: 0, newEndIndex: 0 },
  ...{ startPosition: ORIGIN, oldEndPosition: ORIGIN, newEndPosition: ORIGIN },
};

/** The mode's parser must have loaded. */
export const languageOf = (mode: LanguageMode) => mode.grammar?.getLanguageSync() as Language;

/** Trees of other text than the buffer's, of which a parse must reuse nothing. */
export const previews = new WeakSet<Tree>();

export function parseWithout(mode: LanguageMode, old: Tree | null, holes: Span[]): Tree {
  const { buffer } = mode;
  const parts = subtract({ start: 0, end: buffer.getLength() }, holes);
  // To tree-sitter, no ranges at all mean the whole text.
  const ranges = (parts.length > 0 ? parts : [caret(0)]).map((part) => {
    const { start, end } = rangeOfSpan(buffer, part);
    return { startIndex: part.start, endIndex: part.end, startPosition: start, endPosition: end };
  });
  return mode.parse(languageOf(mode), old && previews.has(old) ? null : old, ranges);
}

export const parseWhole = (mode: LanguageMode, old: Tree): Tree => mode.parse(languageOf(mode), old, null);

/**
 * For a parse that Pulsar may do in slices. If the file closes meanwhile, Pulsar would go on with the parser that
 * it has freed, and then with the layer. So the parser lasts until the end, and the layer never hears of it.
 */
export function outlastingMode(mode: LanguageMode, parse: () => Tree | Promise<Tree>): Tree | Promise<Tree> {
  const parser = mode.getOrCreateParserForLanguage(languageOf(mode));
  const result = parse();
  if (!('then' in result)) return result;
  let isClosed = false;
  parser.delete = () => void (isClosed = true);
  return result.then((tree) => {
    Reflect.deleteProperty(parser, 'delete');
    if (!isClosed) return tree;
    parser.delete();
    tree.delete();
    return new Promise<Tree>(() => undefined);
  });
}

export function installTree(mode: LanguageMode, tree: Tree): void {
  const layer = mode.rootLanguageLayer;
  if (!layer?.tree) return tree.delete();
  const { tree: previous, temporaryTrees = [] } = layer;
  layer.tree = tree;
  layer.foldResolver?.reset?.();
  // An update that is under way goes round again for later edits only if it finds the tree edited.
  if (layer.currentParsePromise && previous.rootNode.hasChanges) tree.edit(NO_EDIT);
  if (previous === layer.lastSyntaxTree) {
    // If it has been edited, Pulsar's next update will compare against it to learn what to draw again.
    if (previous.rootNode.hasChanges) return;
    layer.lastSyntaxTree = tree;
  }
  if (temporaryTrees.push(previous) > RETIRED_TREES) temporaryTrees.shift()?.delete();
}
