// The view's DOM. Source text only ever goes in as text.
import type { Row } from '../../inspector/rows';

export interface CursorDetails {
  node: string;
  language: string;
  scopes: readonly string[];
}

// Deeper rows would be pushed out of sight.
const DEEPEST_INDENT = 40;

export function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

export function renderRow(row: Row, index: number): HTMLElement {
  const chevron = { leaf: '', folded: 'icon icon-chevron-right', unfolded: 'icon icon-chevron-down' }[
    row.state
  ];
  const item = element('li', 'syntax-row', element('span', `syntax-twisty ${chevron}`));
  if (row.field) item.append(element('span', 'syntax-field', `${row.field}:`));
  item.append(
    element(
      'span',
      row.page ? 'syntax-more' : row.isError ? 'syntax-type text-error' : 'syntax-type',
      row.label,
    ),
  );
  if (row.isInjected) item.append(element('span', 'syntax-language', row.language));
  if (row.excerpt !== null) item.append(element('span', 'syntax-excerpt', row.excerpt));

  item.id = `clojure-syntax-row-${index}`;
  item.dataset['index'] = String(index);
  item.style.paddingLeft = `${Math.min(row.level, DEEPEST_INDENT) * 0.8}em`;
  item.setAttribute('role', 'treeitem');
  item.setAttribute('aria-level', String(row.level + 1));
  if (row.state !== 'leaf') item.setAttribute('aria-expanded', String(row.state === 'unfolded'));
  return item;
}

export function renderDetails(details: CursorDetails | null): HTMLElement[] {
  if (!details) return [element('dd', 'syntax-hint', 'Open a Clojure or EDN file to see its syntax tree.')];
  const entry = (term: string, values: readonly string[]) => [
    element('dt', '', term),
    element(
      'dd',
      `syntax-at-cursor-${term.toLowerCase()}`,
      ...values.map((value) => element('div', '', value)),
    ),
  ];
  return [
    ...entry('Node', [details.node]),
    ...entry('Language', [details.language]),
    ...entry('Scopes', details.scopes),
  ];
}
