// What the `ns` form says about names.
import type { Node } from 'web-tree-sitter';
import { headOf, symbolText } from './forms';
import { formBeside } from './navigation';
import { branchesOf, isCollection, kindOf, valuesOf, type Source } from './nodes';

export interface Namespace {
  name: string | null;
  /** The namespace that each alias stands for. */
  aliases: Map<string, string>;
  /** The namespace that each referred name is from. */
  refers: Map<string, string>;
  /** The namespaces whose every name is referred. */
  referAll: string[];
  /** Where the form ends, or null if there is none. */
  end: number | null;
}

// Scripts may do a little before their `ns`.
const FORMS_BEFORE_NS = 20;

/** Takes every branch of a reader conditional. */
function withBranches(forms: Node[]): Node[] {
  return forms.flatMap((form) => {
    if (kindOf(form) !== 'conditional') return form;
    const branches = branchesOf(form);
    return form.type === 'splicing_read_cond_lit'
      ? branches.filter(isCollection).flatMap(valuesOf)
      : branches;
  });
}

const partsOf = (node: Node): Node[] => (isCollection(node) ? withBranches(valuesOf(node)) : []);

const REFERRING_OPTIONS = [':refer', ':refer-macros', ':only'];

/** Whether the names in the vector after this keyword are referred. */
export const isReferringOption = (key: string | undefined): boolean => REFERRING_OPTIONS.includes(key ?? '');

function readLibspec(spec: Node, prefix: string, isUse: boolean, namespace: Namespace): void {
  const [first, ...options] = isCollection(spec) ? partsOf(spec) : [spec];
  const name = symbolText(first);
  if (name === null) return;
  const library = prefix + name;
  if (isUse && !options.some(({ text }) => text === ':only')) namespace.referAll.push(library);
  options.forEach((option, index) => {
    const key = options[index - 1]?.text;
    if (key === ':as' || key === ':as-alias') namespace.aliases.set(symbolText(option) ?? '', library);
    else if (isReferringOption(key)) {
      if (option.text === ':all') namespace.referAll.push(library);
      for (const referred of partsOf(option)) namespace.refers.set(symbolText(referred) ?? '', library);
    } else if (prefix === '' && !key?.startsWith(':')) readLibspec(option, `${library}.`, isUse, namespace);
  });
}

export function namespaceOf({ root, text }: Source): Namespace {
  const namespace: Namespace = { name: null, aliases: new Map(), refers: new Map(), referAll: [], end: null };
  let form = formBeside(text, root, text[0] === '\uFEFF' ? 1 : 0, 'forward');
  for (let passed = 0; form && headOf(form) !== 'ns'; passed++) {
    form = passed < FORMS_BEFORE_NS ? formBeside(text, root, form.endIndex, 'forward') : null;
  }
  const [, name, ...clauses] = form ? partsOf(form) : [];
  namespace.name = symbolText(name);
  namespace.end = form?.endIndex ?? null;
  for (const [keyword, ...specs] of clauses.map(partsOf)) {
    const [, clause] = /^:(require|use)(-macros)?$/.exec(keyword?.text ?? '') ?? [];
    if (clause) for (const spec of specs) readLibspec(spec, '', clause === 'use', namespace);
  }
  return namespace;
}
