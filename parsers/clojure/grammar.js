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

    str_lit: ($) => quoted($, $.str_content),
    str_content: ($) => repeat1(choice($._string_text, $.escape_sequence, $.invalid_escape)),
    regex_lit: ($) => seq(field('marker', '#'), quoted($, $.regex_content)),

    // A NUL, which a crash or a bad copy can leave anywhere, must not derail the rest of the file.
    _gap: ($) => choice($._ws, $._nuls, $.comment, $._discarded),
    _discarded: ($) => $.dis_expr,
  },
});
