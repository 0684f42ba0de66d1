// Lines up the values of one map or binding vector, whatever the configuration says.
import { containerAt, currentForm, outwardsFrom, type Container } from '../syntax/containers';
import { delimitersOf, withoutPrefixes } from '../syntax/forms';
import { isCollection, kindOf, type Source } from '../syntax/nodes';
import { pairsIn } from '../syntax/pairs';
import { onOneLine, type Span } from '../syntax/text';
import { alignColumns } from './alignment';
import { rewrite, type Outcome } from './format';
import type { Alignment } from './options';
import { regionsOf } from './regions';

const PLAIN: Alignment = {
  countsSingleColumnLines: false,
  blankLinesSeparate: false,
  widestGap: Infinity,
  mimicsCljfmt: false,
};

function hasColumns(text: string, container: Container): boolean {
  const { node, inside } = container;
  if (onOneLine(text, inside.start, inside.end)) return false;
  return kindOf(node) === 'map' || (kindOf(node) === 'vector' && pairsIn(text, container).length > 0);
}

/** The nearest one around the cursor that has several lines, else the one that the cursor touches. */
function targetAt(source: Source, offset: number): Container | undefined {
  const around = (at: number) =>
    [...outwardsFrom(containerAt(source, at))].find((each) => hasColumns(source.text, each));
  const current = currentForm(source, offset)?.form;
  const bare = current && withoutPrefixes(current);
  return around(offset) ?? (bare && isCollection(bare) ? around(delimitersOf(bare).inside.start) : undefined);
}

export function alignForm(source: Source, selections: Span[]): Outcome {
  const spans = selections
    .flatMap(({ start }) => targetAt(source, start) ?? [])
    .map(({ inside }) => ({ start: inside.start - 1, end: inside.end + 1 }));
  const starts = new Set(spans.map(({ start }) => start));
  return rewrite(source, regionsOf(source, spans), (top) => {
    for (const piece of top.inside()) if (piece.closer && starts.has(piece.start)) alignColumns(piece, PLAIN);
  });
}
