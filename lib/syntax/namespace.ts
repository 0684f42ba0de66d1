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

function readLibspec(spec: Node, prefix: string, namespace: Namespace): void {
  const [first, ...options] = partsOf(spec);
  const name = symbolText(first);
  if (name === null) return;
  const library = prefix + name;
  options.forEach((option, index) => {
    const key = options[index - 1]?.text;
    if (key === ':as' || key === ':as-alias') namespace.aliases.set(symbolText(option) ?? '', library);
    else if (key === ':refer' || key === ':refer-macros') {
      for (const referred of partsOf(option)) namespace.refers.set(symbolText(referred) ?? '', library);
    } else if (prefix === '' && !key?.startsWith(':')) readLibspec(option, `${library}.`, namespace);
  });
}

export function namespaceOf({ root, text }: Source): Namespace {
  const namespace: Namespace = { name: null, aliases: new Map(), refers: new Map() };
  let form = formBeside(text, root, text[0] === '\uFEFF' ? 1 : 0, 'forward');
  for (let passed = 0; form && headOf(form) !== 'ns'; passed++) {
    form = passed < FORMS_BEFORE_NS ? formBeside(text, root, form.endIndex, 'forward') : null;
  }
  const [, name, ...clauses] = form ? partsOf(form) : [];
  namespace.name = symbolText(name);
  for (const [keyword, ...specs] of clauses.map(partsOf)) {
    if (keyword?.text !== ':require' && keyword?.text !== ':require-macros') continue;
    for (const spec of specs) readLibspec(spec, '', namespace);
  }
  return namespace;
}
