// Which forms `:aligned-forms` and `:blank-line-forms` name, and the questions about a form that this takes.
import { keyMatches } from '../indentation/rules';
import type { Piece } from './layout';
import type { Context, FormTable } from './options';

/** The nth form of a collection or prefix, discarded or not. */
export function formAt({ children }: Piece, index: number): Piece | undefined {
  return children.find((child) => child.isForm && index-- === 0);
}

/** How many forms that are not discarded come before `piece` in its parent, counted up to `most`. */
export function countBefore(piece: Piece, most: number): number {
  let count = 0;
  for (const child of piece.parent?.children ?? []) {
    if (child === piece || count === most) break;
    if (child.isForm && child.kind !== 'discard') count++;
  }
  return count;
}

/** The same, but as in cljfmt a discarded form has the index of the form before it. */
export function indexOf(form: Piece, most: number): number {
  const discarded = Number(form.kind === 'discard');
  return countBefore(form, most + discarded) - discarded;
}

/** Takes off one level of metadata only, as cljfmt does. */
export const withoutMetadata = (form: Piece | undefined): Piece | undefined =>
  form?.kind === 'metadata' ? formAt(form, 1) : form;

/** The symbol that a collection starts with, or that its reader conditional's first branch is. */
export function headOf(collection: Piece): string | null {
  let first = formAt(collection, 0);
  if (first?.kind === 'conditional') {
    const forms = first.children.at(-1)?.forms ?? [];
    first = forms.find((_, index) => forms[index - 1]?.kind === 'keyword');
  }
  const head = withoutMetadata(first);
  return head?.kind === 'symbol' ? head.text : null;
}

export function formMatcher(table: FormTable, { options, namespace }: Context): (form: Piece) => boolean {
  const byHead = new Map<string, FormTable>();
  function entriesFor(list: Piece | null): FormTable {
    const head = list?.kind === 'list' ? headOf(list) : null;
    if (head === null) return [];
    const entries =
      byHead.get(head) ?? table.filter(({ key }) => keyMatches(key, head, options.style, namespace));
    byHead.set(head, entries);
    return entries;
  }
  return (form) =>
    entriesFor(form).some(({ places }) => places === 'all') ||
    entriesFor(form.parent).some(
      ({ places }) => places !== 'all' && places.includes(indexOf(form, Math.max(...places) + 2) - 1),
    );
}
