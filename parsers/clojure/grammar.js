// sogaiu's tree-sitter-clojure, with strings and regexes opened up into quotes, content and escapes.
import base from '@yogthos/tree-sitter-clojure/grammar.js';

const quoted = ($, content) =>
  seq(
    field('open', alias($._opening_quote, '"')),
    optional(field('value', content)),
    field('close', alias($._closing_quote, '"')),
  );

// Runs make patterns on their parent slow to compile, more so the longer they are. Lists, which most patterns
// are about and which are seldom long, have none.
const RUN_LENGTH = 12;

// tree-sitter never reuses the nodes that `repeat` builds, so each keystroke would cost one step per sibling.
// Hidden runs of siblings are reused whole, and leave the visible tree as it is.
const runOf = (item) =>
  prec.right(choice(...Array.from({ length: RUN_LENGTH }, (_, i) => seq(...Array(i + 1).fill(item)))));

const delimited = ($, open, close) => seq(field('open', open), repeat($._elements), field('close', close));

// ClojureCLR writes names between bars, as in |List`1[Int32]|, but elsewhere a bar is like a letter: `|>`, `a|b`.
// One grammar serves both, so it joins only what looks like such a name: on one line, with balanced brackets.
const IN_BARS = String.raw`[^\x00-\x20|";\\()\[\]{},]`;
const inBrackets = (depth) =>
  String.raw`\[(${IN_BARS}|[ ,]${depth > 1 ? `|${inBrackets(depth - 1)}` : ''})*\]`;
const TIGHT = `(${IN_BARS}|${inBrackets(8)})`;
const ROUND = String.raw`\((${IN_BARS}|[ ,])*\)`;
const SPACED = String.raw`[A-Za-z_](${TIGHT}|[ ,]|${ROUND})*([A-Za-z0-9_&*]|${inBrackets(8)}|${ROUND})`;
const BARRED_NAME = new RegExp(
  String.raw`(([A-Za-z_][A-Za-z0-9_.]*)?\|${TIGHT}+|([A-Za-z_][A-Za-z0-9_.]*\.)?\|${SPACED})\|[A-Za-z0-9_.]*`,
);

const barred = (fieldName, type) => field(fieldName, alias(token(BARRED_NAME), type));

/** The base grammar's rule, with a barred name allowed in place of its namespace and of its name. */
function withBars(rule, namespaceType, nameType) {
  if (rule.type === 'PREC') return prec(rule.value, withBars(rule.content, namespaceType, nameType));
  if (rule.type === 'SEQ') return seq(...rule.members.map((part) => withBars(part, namespaceType, nameType)));
  const type = { namespace: namespaceType, name: nameType }[rule.name];
  return type ? choice(rule, barred(rule.name, type)) : rule;
}

// Basilisp's complex numbers.
const IMAGINARY = /-?[0-9]+(\.[0-9]*)?J/;

export default grammar(base, {
  name: 'clojure',

  // In the order of scanner.c.
  externals: ($) => [
    $._opening_quote,
    $._closing_quote,
    $._string_text,
    $.escape_sequence,
    $.invalid_escape,
    $.regex_content,
    $._nuls,
    $.comment,
  ],

  // Fewer hidden nodes: a faster parse and a smaller tree.
  inline: ($, original) => [
    ...original,
    $._form,
    $._gap,
    $._bare_list_lit,
    $._bare_vec_lit,
    $._bare_map_lit,
    $._bare_set_lit,
  ],

  // A supertype is never optimised away. Without this one, a collection's `value` could be found inside a discard.
  supertypes: ($) => [$._discarded],

  rules: {
    source: ($) => repeat($._top_level_items),
    _top_level_items: ($) => runOf($._top_level_item),
    _top_level_item: ($) => choice($._form, $._gap),
    _elements: ($) => runOf($._element),
    _element: ($) => choice(field('value', $._form), $._gap),
    _bare_vec_lit: ($) => delimited($, '[', ']'),
    _bare_map_lit: ($) => delimited($, '{', '}'),
    _bare_set_lit: ($) => seq(field('marker', '#'), delimited($, '{', '}')),

    num_lit: (_, original) =>
      token(prec(original.content.value, choice(original.content.content, IMAGINARY))),
    _sym_qualified: ($, original) => withBars(original, $.sym_ns, $.sym_name),
    _sym_unqualified: ($, original) => withBars(original, $.sym_ns, $.sym_name),
    _kwd_qualified: ($, original) => withBars(original, $.kwd_ns, $.kwd_name),
    _kwd_unqualified: ($, original) => withBars(original, $.kwd_ns, $.kwd_name),

    str_lit: ($) => quoted($, $.str_content),
    str_content: ($) => repeat1(choice($._string_text, $.escape_sequence, $.invalid_escape)),
    regex_lit: ($) => seq(field('marker', '#'), quoted($, $.regex_content)),

    // A NUL, which a crash or a bad copy can leave anywhere, must not derail the rest of the file.
    _gap: ($) => choice($._ws, $._nuls, $.comment, $._discarded),
    _discarded: ($) => $.dis_expr,
  },
});
