// How much of a file the formatter reads for a selection, and how much of that it may change.
import type { Node } from 'web-tree-sitter';
import { containerAt, currentForm, outwardsFrom } from '../syntax/containers';
import { requireParsed } from '../syntax/holes';
import { childAt, childBeside, formBeside, strayQuote } from '../syntax/navigation';
import { extentOf, isForm, kindOf, type Source } from '../syntax/nodes';
import {
  contains,
  isFirstOnLine,
  lineStart,
  onOneLine,
  skipBlanksBack,
  skipWhitespace,
  skipWhitespaceBack,
  type Span,
} from '../syntax/text';

/** The gaps inside it may change. */
export interface FreeSpan extends Span {
  indentsFirstLine: boolean;
}

/** A run of top-level nodes. */
export interface Region extends Span {
  nodes: Node[];
  /** In order, and not overlapping. */
  free: FreeSpan[];
}

function chosenForms(source: Source, selection: Span): Span | null {
  const { root, text } = source;
  const [start, end] = [skipWhitespace(text, selection.start), skipWhitespaceBack(text, selection.end)];
  if (start >= end) {
    const topLevel = childAt(root, currentForm(source, selection.start)?.form.startIndex ?? selection.start);
    return topLevel && extentOf(topLevel);
  }
  const around = [...outwardsFrom(containerAt(source, start))];
  const parent = around.find(({ inside }) => contains(inside, { start, end }))?.node ?? root;
  return {
    start: childAt(parent, start)?.startIndex ?? start,
    end: childAt(parent, end - 1)?.endIndex ?? end,
  };
}

function regionOf({ root, text }: Source, span: Span): Region {
  const nodes: Node[] = [];
  let node = childBeside(text, root, span.start, 'forward');
  for (; node && node.startIndex < span.end; node = childBeside(text, root, node.endIndex, 'forward'))
    if (nodes.push(node) && node.endIndex >= span.end) break;
  const [start, end] = [nodes[0]?.startIndex ?? span.start, nodes.at(-1)?.endIndex ?? span.end];
  // Whatever else a large file's tree leaves out is read as part of a fixed gap.
  requireParsed(root, span.start, span.end);
  const isFirstOfFile = start === span.start && !formBeside(text, root, start, 'backward');
  const indentsFirstLine = isFirstOnLine(text, span.start) && !isFirstOfFile;
  return { start: skipBlanksBack(text, start), end, nodes, free: [{ ...span, indentsFirstLine }] };
}

/** Regions that share a line are made one, since a change to the first can move the second. */
export function regionsOf(source: Source, spans: Span[]): Region[] {
  const regions: Region[] = [];
  for (const span of spans.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    const last = regions.at(-1);
    const lastFree = last?.free.at(-1);
    if (lastFree && contains(lastFree, span)) continue;
    const region = regionOf(source, span);
    if (!last || !onOneLine(source.text, last.end, region.start)) regions.push(region);
    else {
      last.nodes = last.nodes.concat(region.nodes.filter(({ startIndex }) => startIndex >= last.end));
      last.end = Math.max(last.end, region.end);
      if (lastFree && span.start < lastFree.end) lastFree.end = span.end;
      else last.free.push(...region.free);
    }
  }
  return regions;
}

export const regionsAround = (source: Source, selections: Span[]): Region[] =>
  regionsOf(
    source,
    selections.flatMap((selection) => chosenForms(source, selection) ?? []),
  );

/** In a file that is broken elsewhere, only a form in column 0 is surely at the top level. */
export function isSound(source: Source, { nodes }: Region): boolean {
  if (!source.root.hasError) return true;
  const start = nodes[0]?.startIndex ?? 0;
  const isWhole = (node: Node) => !node.hasError && (isForm(node) || kindOf(node) === 'comment');
  return nodes.every(isWhole) && start === lineStart(source.text, start) && strayQuote(source) === null;
}
