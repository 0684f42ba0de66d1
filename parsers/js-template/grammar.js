// JavaScript as it is written inside a Clojure string: with ~{} placeholders, and Clojure's escapes unread.
import base from 'tree-sitter-javascript/grammar.js';

const QUOTE = '\\"';
const BACKSLASH = '\\\\';
const PLACEHOLDER = /~\{[^{}\s\\"]*\}/;
// Any Clojure escape that yields neither a quote, a backslash nor a line break.
const ESCAPED_CHARACTER = /\\[^"\\nr]/;
const LINE_BREAK = /\\[nr]/;

const immediate = (rule, precedence = 1) => token.immediate(prec(precedence, rule));

const stringParts = ($, ...fragments) =>
  repeat(
    choice(
      alias(immediate(choice(...fragments, '~', ESCAPED_CHARACTER)), $.string_fragment),
      alias(immediate(PLACEHOLDER), $.placeholder),
      $.escape_sequence,
    ),
  );

// Placeholders are lexed as identifiers, so they stand wherever a name does. Queries tell them by their text.
export default grammar(base, {
  name: 'js_template',

  extras: ($, original) => [...original, $._escaped_space],

  rules: {
    identifier: ($, original) => {
      const name = original.content;
      return token(choice(name, seq(optional(name), repeat1(seq(PLACEHOLDER, repeat(/[\w$]/))))));
    },

    _escaped_space: () => /\\[nrtf]/,

    string: ($) =>
      choice(
        seq(alias(QUOTE, '"'), stringParts($, /[^\\~\r\n]+/), alias(QUOTE, '"')),
        seq("'", stringParts($, /[^'\\~\r\n]+/, QUOTE), "'"),
      ),

    template_string: ($) =>
      seq(
        '`',
        stringParts($, /[^`$\\~]+/, '$', QUOTE, LINE_BREAK),
        repeat(seq($.template_substitution, stringParts($, /[^`$\\~]+/, '$', QUOTE, LINE_BREAK))),
        '`',
      ),

    template_substitution: ($) => seq(alias(immediate('${'), '${'), $._expressions, '}'),

    escape_sequence: () =>
      token.immediate(
        seq(
          BACKSLASH,
          choice(
            /[^xu0-7\\]/,
            /\\./,
            /[0-7]{1,3}/,
            /x[0-9a-fA-F]{2}/,
            /u[0-9a-fA-F]{4}/,
            /u\{[0-9a-fA-F]+\}/,
            '\r\n',
          ),
        ),
      ),

    comment: () =>
      token(choice(seq('//', repeat(choice(/[^\\\r\n]/, /\\[^nr\r\n]/))), /\/\*([^*]|\*+[^*/])*\*+\//)),

    regex_pattern: () => {
      const escaped = choice(seq(BACKSLASH, choice(/[^\\\n]/, /\\./)), /\\[^\\\n]/);
      const characterClass = seq('[', repeat(choice(escaped, /[^\]\\\n]/)), ']');
      return immediate(repeat1(choice(characterClass, escaped, /[^/\[\\\n]/)), -1);
    },
  },
});
