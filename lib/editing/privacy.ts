// Making a definition private, or public again, however its privacy is written.
import type { Node } from 'web-tree-sitter';
import { containerAt, currentForm, insideOf, outwardsFrom, type Container } from '../syntax/containers';
import { definitionOf, type Definition } from '../syntax/definitions';
import { headOf, metadataOf, splitName } from '../syntax/forms';
import { requireParsed } from '../syntax/holes';
import { keptFormsAfter } from '../syntax/navigation';
import { extentOf, kindOf, valueOf, valuesOf, type Source } from '../syntax/nodes';
import { skipWhitespace, type Edit, type Span } from '../syntax/text';
import { coreName, type DefinitionKind } from '../syntax/vocabulary';
import { withSurplusSpace } from './kill';
import { insertion, mapSpan, refusal, removal, replacement, type Plan } from './plan';

const WITH_ATTRIBUTES: DefinitionKind[] = ['function', 'macro', 'multimethod'];
const WITH_VAR: DefinitionKind[] = [...WITH_ATTRIBUTES, 'variable', 'test', 'protocol'];

/** One place that says whether the definition is private, and the edit that makes it say the opposite. */
interface Mark {
  isPrivate: boolean;
  edit: Edit;
}

/** `whole` goes in place of the entry, if the map holds nothing else. */
function markInMap(source: Source, map: Node, whole: Span): Mark[] {
  requireParsed(map, map.startIndex, map.endIndex);
  const forms = valuesOf(map);
  const index = forms.findIndex(({ text }, i) => i % 2 === 0 && text === ':private');
  const [key, value] = [forms[index], forms[index + 1]];
  if (!key || !value) return [];
  if (['false', 'nil'].includes(value.text))
    return [{ isPrivate: false, edit: { ...extentOf(value), text: 'true' } }];
  const entry = {
    start: key.startIndex,
    end: value.endIndex,
    container: containerAt(source, key.startIndex),
  };
  const span = map.namedChildCount === 2 ? whole : withSurplusSpace(source.text, entry);
  return [{ isPrivate: true, edit: replacement(source.text, span, '') }];
}

const marksOnName = (source: Source, name: Node): Mark[] =>
  metadataOf(name).flatMap((metadata) => {
    const value = valueOf(metadata);
    const whole = { start: metadata.startIndex, end: skipWhitespace(source.text, metadata.endIndex) };
    if (value?.text === ':private') return { isPrivate: true, edit: replacement(source.text, whole, '') };
    return value && kindOf(value) === 'map' ? markInMap(source, value, whole) : [];
  });

/** In the map that may follow the name and the docstring. */
function marksInAttributes(source: Source, container: Container, { kind, docstring }: Definition): Mark[] {
  const [, name] = valuesOf(container.node);
  const before = docstring ?? name;
  const [map, next] = before ? keptFormsAfter(source.text, container.node, before.endIndex, 2) : [];
  if (!WITH_ATTRIBUTES.includes(kind) || !map || !next || kindOf(map) !== 'map') return [];
  return markInMap(source, map, withSurplusSpace(source.text, { ...extentOf(map), container }));
}

function toggled(source: Source, call: Container, definition: Definition): Edit[] {
  const head = headOf(call.node) ?? '';
  const headEnd = valueOf(call.node)?.endIndex ?? 0;
  const hasDash = ['defn-', 'deftest-'].includes(splitName(head).name);
  const marks = [
    ...(hasDash ? [{ isPrivate: true, edit: removal({ start: headEnd - 1, end: headEnd }) }] : []),
    ...definition.names.flatMap((name) => marksOnName(source, name)),
    ...marksInAttributes(source, call, definition),
  ];
  const privately = marks.filter(({ isPrivate }) => isPrivate);
  if (marks.length > 0) return (privately.length > 0 ? privately : marks).map(({ edit }) => edit);
  // A library that has a `defn` of its own need not have a `defn-`.
  if (coreName(head) === 'defn') return [insertion(headEnd, '-')];
  return definition.names.map(({ startIndex }) => insertion(startIndex, '^:private '));
}

export function cyclePrivacy(
  source: Source,
  selection: Span,
  extraDefiners: readonly string[] = [],
): Plan | null {
  const current = insideOf(source, currentForm(source, selection.start)?.form);
  for (const call of outwardsFrom(current ?? containerAt(source, selection.start))) {
    const definition = definitionOf(source.text, call.node, extraDefiners);
    if (!definition) continue;
    if (call.node.hasError) return null;
    if (!WITH_VAR.includes(definition.kind) || !definition.names.some((name) => kindOf(name) === 'symbol'))
      return refusal(selection, `This ${headOf(call.node)} names no var that could be private.`);
    const edits = toggled(source, call, definition);
    return { edits, selection: mapSpan(selection, edits, 'after') };
  }
  return refusal(selection, 'The cursor is not in a definition.');
}
