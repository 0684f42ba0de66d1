// java.util.regex.Pattern. Lenient where Java is strict about order, since the tree is for colouring.
//
// The x flag changes how `#` and whitespace are read, up to the end of the group that sets it. So every rule
// that can hold them exists twice, `plain` and `spaced`, and both have the same name in the tree.

const MODES = ['plain', 'spaced'];
const other = (mode) => (mode === 'plain' ? 'spaced' : 'plain');

// Which flags keep a mode, and which leave it.
const FLAGS = {
  plain: {
    keep: /[idmsuUc]*(-[idmsuUc]*)?|[idmsuxUc]*-[idmsuUc]*x[idmsuxUc]*/,
    leave: /[idmsuUc]*x[idmsuxUc]*(-[idmsuUc]*)?/,
  },
  spaced: { keep: /[idmsuxUc\s]*(-[idmsuUc\s]*)?/, leave: /[idmsuxUc\s]*-[idmsuUc\s]*x[idmsuxUc\s]*/ },
};
// Without an \E, a quotation runs to the end of the pattern.
const QUOTATION = /\\Q([^\\]|\\+[^\\E])*(\\+E)?/;
const NAME = /[a-zA-Z][a-zA-Z0-9]*/;

function rulesFor(mode) {
  const rule = ($, name, inMode = mode) => $[`_${inMode}_${name}`];
  const named = ($, name) => alias($[`${mode}_${name}`], $[name]);
  const gap = ($) => (mode === 'spaced' ? [$._space, $.comment] : []);
  const flags = (kind, end) => token(seq('(?', FLAGS[mode][kind], end));
  const text = mode === 'spaced' ? /[^\\()\[.^$|*+?{#\s]+/ : /[^\\()\[.^$|*+?{]+/;
  const classCharacter = mode === 'spaced' ? /[^\\\[\]#\s]/ : /[^\\\[\]]/;
  const group = ($, open, inMode) =>
    seq(field('open', alias(open, $.group_open)), optional(rule($, 'body', inMode)), field('close', ')'));

  return {
    [`_${mode}_body`]: ($) => {
      const rest = seq(alias(flags('leave', ')'), $.inline_flags), optional(rule($, 'body', other(mode))));
      return choice(seq(repeat1(rule($, 'term')), optional(rest)), rest);
    },

    [`_${mode}_term`]: ($) =>
      choice(
        alias(token(text), $.literal),
        alias('{', $.literal),
        alias(flags('keep', ')'), $.inline_flags),
        named($, 'group'),
        named($, 'lookaround'),
        named($, 'character_class'),
        $.any_character,
        $.anchor,
        $.alternation,
        $.quantifier,
        $.backreference,
        $._escape,
        ...gap($),
      ),

    [`${mode}_group`]: ($) =>
      choice(
        group($, token(choice('(', '(?>', seq('(?<', NAME, '>'))), mode),
        group($, flags('keep', ':'), mode),
        group($, flags('leave', ':'), other(mode)),
      ),

    [`${mode}_lookaround`]: ($) => group($, token(/\(\?<?[=!]/), mode),

    [`${mode}_character_class`]: ($) => {
      const character = choice(alias(token(classCharacter), $.literal), alias('-', $.literal));
      const member = choice(
        character,
        $._escape,
        $.intersection,
        named($, 'range'),
        named($, 'character_class'),
      );
      // Java reads a `]` that comes first as a member.
      const first = choice(member, alias(']', $.literal));
      return seq(
        field('open', '['),
        optional(alias(token.immediate(prec(1, '^')), $.negation)),
        ...(mode === 'spaced' ? [repeat(choice(...gap($)))] : []),
        first,
        repeat(choice(member, ...gap($))),
        field('close', ']'),
      );
    },

    [`${mode}_range`]: () => {
      const bound = choice(
        mode === 'spaced' ? /[^\\\[\]#\s&^-]/ : /[^\\\[\]&^-]/,
        /\\([^a-zA-Z0-9]|[tnrfae]|x[0-9a-fA-F]{2}|u[0-9a-fA-F]{4})/,
      );
      return token(seq(bound, '-', bound));
    },
  };
}

export default grammar({
  name: 'java_regex',
  extras: () => [],

  rules: {
    pattern: ($) => optional($._plain_body),
    ...Object.assign({}, ...MODES.map(rulesFor)),

    any_character: () => '.',
    alternation: () => '|',
    intersection: () => '&&',
    anchor: () => token(choice('^', '$', /\\[bBAGZz]/, '\\b{g}')),
    quantifier: () => token(seq(choice(/[*+?]/, /\{\d+(,\d*)?\}/), optional(/[?+]/))),
    backreference: () => token(choice(/\\[1-9]\d*/, seq('\\k', optional(seq('<', NAME, '>'))))),

    _escape: ($) => choice($.class_escape, $.property, $.character_escape, $.quotation, $.invalid_escape),
    class_escape: () => /\\[dDsSwWhHvVRX]/,
    property: () => /\\[pP]([a-zA-Z]|\{[^}]*\})?/,
    character_escape: () =>
      token(
        seq(
          '\\',
          choice(
            /[^a-zA-Z1-9]|[tnrfae]/,
            /0([0-7]{1,2}|[0-3][0-7]{2})/,
            /x([0-9a-fA-F]{2}|\{[0-9a-fA-F]+\})?/,
            /u([0-9a-fA-F]{4})?/,
            /N(\{[^}]*\})?/,
            seq('c', optional(choice(/.|\n/, QUOTATION))),
          ),
        ),
      ),
    quotation: () => QUOTATION,
    // The letters that Java rejects after a backslash, whatever follows.
    invalid_escape: () => /\\[gijlmoqyCEFIJKLMOTUY]/,

    _space: () => /\s+/,
    comment: () => /#[^\r\n\u0085\u2028\u2029]*/,
  },
});
