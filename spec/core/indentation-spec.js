const { styleFrom } = require('../../dist/indentation/config');
const { reindent } = require('../../dist/indentation/reindent');
const { DEFAULT_STYLE, FIXED_STYLE } = require('../../dist/indentation/rules');
const { readData } = require('../../dist/syntax/data');
const { withSource } = require('../support/core');
const { applyEdits } = require('../support/notation');
const { program } = require('../support/programs');
const { seeded } = require('../support/random');

const indented = (text, style = DEFAULT_STYLE) =>
  applyEdits(
    text,
    withSource(text, (source) => reindent(source, { start: 0, end: text.length }, { style, tabLength: 2 })),
  );

const styleOf = (config) => withSource(config, (source) => styleFrom(readData(source)));

function itRestores(text, style) {
  it(JSON.stringify(text), () => {
    const chosen = typeof style === 'string' ? styleOf(style) : style;
    expect(indented(text.replace(/^ +/gm, ''), chosen)).toBe(text);
    expect(indented(text.replace(/^ +/gm, '\t   '), chosen)).toBe(text);
  });
}

describe("cljfmt's default rules", () => {
  [
    '(f a\n   b)',
    '(f\n a\n b)',
    '#(f a\n    b)',
    '((f)\n a)',
    '[a\n b]',
    '#{a\n  b}',
    '#:n{:a 1\n    :b 2}',
    '(when a\n  b)',
    '(when a b\n      c)',
    '(when\n a\n  b)',
    '#(when %\n   b)',
    '(do\n  a)',
    '(my/let [a 1]\n  a)',
    '(defn f\n  [a]\n  a)',
    '(defthing a\n  b)',
    '(default a\n         b)',
    '(with-thing a\n  b)',
    '(letfn [(f [a]\n          a)]\n  (g [b]\n     b))',
    '(reify Runnable\n  (run [_]\n    (tick)))',
    '#?(:cljs (js/Date.now)\n   :default 0)',
    '[#?@(:clj [a]\n     :cljs [b])]',
    '(#?(:clj when) a\n  b)',
    '[:ul\n ^{:key 7}\n [:li "x"]\n [:li "y"]]',
    '(^:m when a\n  b)',
    '(defn ^:private\n  f [])',
    '(f #_a\n b)',
    "(f '\n    a)",
    '(f a\r\n   b)\r\n',
    '(f "😀" (g a\n           b))',
  ].forEach((text) => itRestores(text));

  describe('in unclosed code', () => {
    [
      '(when (ready? job)\n  (go)',
      '(let [a 1\n      b (f 2\n           3',
      '(a (b [c]\n      d)\n   e',
      '(reify R\n  (run [_]\n    a',
      '(defn f []\n  (when a\n\n(defn g []\n  b)\n(h)',
      '(f a ]\n   b)',
      '#(f a\n    [b',
    ].forEach((text) => itRestores(text));
  });

  it('leaves strings, comment lines, blank lines and conflict marks alone', () => {
    expect(indented('(send! "menu:\n      tea\n(hot"\n:now)')).toBe(
      '(send! "menu:\n      tea\n(hot"\n       :now)',
    );
    expect(indented('(f\n     ;; c\n   \na)')).toBe('(f\n     ;; c\n   \n a)');
    expect(indented('(f\n<<<<<<< HEAD\na\n=======\nb\n>>>>>>> topic\n)')).toBe(
      '(f\n<<<<<<< HEAD\n a\n=======\n b\n>>>>>>> topic\n )',
    );
    expect(indented('(f\na "open\n      text')).toBe('(f\n a "open\n      text');
  });

  it('does not line up with the far end of a very long line', () => {
    const text = `["${'x'.repeat(10_000)}" (f\na)]`;
    expect(indented(text) === text).toBe(true);
  });

  it('does not count a byte-order mark as a column', () => {
    expect(indented('\ufeff(f a\nb)')).toBe('\ufeff(f a\n   b)');
  });

  it('changes only indentation outside strings, and nothing the second time', () => {
    const random = seeded(7);
    const strings = (text) =>
      withSource(text, ({ root }) => root.descendantsOfType('str_lit').map((node) => node.text));
    for (let round = 0; round < 300; round++) {
      const text = program(random);
      const once = indented(text);
      expect([once.replace(/^ +/gm, ''), strings(once), indented(once)]).toEqual([
        text.replace(/^ +/gm, ''),
        strings(text),
        once,
      ]);
    }
  });
});

describe(':style/indent in the same file', () => {
  [
    '(defn retry {:style/indent 1} [n f])\n(retry 3\n  a)\n(retry\n 3\n  a)\n(x/retry 3\n         a)',
    '(retry 3\n  a)\n(defmacro ^{:doc "d" :style/indent 1}\n  retry [])',
    '(defmacro retry\n  "Doc."\n  {:style/indent :defn}\n  [])\n(retry a b\n  c)',
    '(defn retry ([a]) ([a b]) {:style/indent 0})\n(retry\n  a)',
    '(def ^{:style/indent [1]} retry f)\n(retry 3\n  a)',
    "(defmacro impl {:style/indent '(1 (:defn))} [])\n(impl T\n  (run [_]\n    a))",
    '(defmacro fns {:style/indent [1 [[:defn]] :form]} [])\n(fns [(f [a]\n        a)]\n  (g [b]\n     b))',
    '(defmacro with-x {:style/indent 1} [])\n(with-x a b\n        c)',
    '(def retry {:style/indent 1})\n(retry 3\n       a)',
    '(defn retry [] {:style/indent 1})\n(retry 3\n       a)',
    '(defn retry ":style/indent 1" {:style/indent :form} [])\n(retry 3\n       a)',
  ].forEach((text) => itRestores(text));
  itRestores(
    '(defn retry {:style/indent 1} [])\n(retry 3\n       a)',
    '{:extra-indents {retry [[:default]]}}',
  );
});

describe('the fixed style', () => {
  ['(f a\n  b)', '(:require\n [a]\n [b])', '(:k m\n d)', '([a]\n b)', '(let [a 1\n      b 2]\n  a)'].forEach(
    (text) => itRestores(text, FIXED_STYLE),
  );
});

describe('a cljfmt configuration', () => {
  itRestores('(route a\n  (when b\n    c))', '{:extra-indents {route [[:block 1]]}}');
  itRestores('(when a\n      b)', '{:indents {route [[:block 1]]}}');
  itRestores('(when a\n  b)', '{:legacy/merge-indents? true :indents {route [[:block 1]]}}');
  itRestores(
    '(defer-not a\n           b)\n(defthing a\n          b)',
    '{:extra-indents {defthing [[:default]]}}',
  );
  itRestores('(on-click a\n  b)', '{:extra-indents {#re "(?i)^ON-\\\\w" [[:inner 0]]}}');
  itRestores('(x/go-on a\n  b)', '{:extra-indents {[#re "^x" #re "on$"] [[:inner 0]]}}');
  itRestores('(w/page a\n  b)', '{:extra-indents {my.web/page [[:inner 0]]} :alias-map {w my.web}}');
  itRestores(
    '(ns app\n  (:require [my [web :as w]] #?(:clj [my.web :refer [page]])))\n(w/page a\n  b)\n(page a\n  b)\n(x/page a\n        b)\n(own a\n  b)',
    '{:extra-indents {my.web/page [[:inner 0]] app/own [[:inner 0]]}}',
  );
  itRestores('(my.web/page a\n  b)\n(page a\n      b)', '{:extra-indents #:my.web{page [[:inner 0]]}}');
  itRestores('(f\n  a)\n([a]\n b)\n(#:a{:b 1}\n  x)', '{:function-arguments-indentation :cursive}');
  itRestores('(f\n  a)\n(#(g)\n b)', '{:function-arguments-indentation :zprint}');
  itRestores('(f\n ;; c\n a)', '{:indent-line-comments? true}');
  itRestores('(when a\n  b)', '; nothing yet');
  itRestores('(f a\n   b)', '{:extra-indents {f [[:inner 1000000000]]}}');

  const mistakes = [
    ['{:indents {a [[:block 1]]}', 'line 1: a "{" is never closed'],
    ['[]', 'line 1: the configuration must be a map'],
    ['{:indents\n {a}}', 'line 2: a map has a key without a value'],
    ['{:indents\n {a [:block 1]}}', 'line 2: a rule must be'],
    ["{:indents {'a [[:block 1]]}}", 'line 1: the key of a rule must be an unquoted symbol'],
    ['{:indents {#re "(" [[:block 1]]}}', 'line 1: the regex ( cannot be used'],
    ['{:indents {#re "\\w" [[:block 1]]}}', 'line 1: \\w is not an escape'],
    ['{:indents #=(launch)}', 'line 1: :indents must be a map'],
    ['{:function-arguments-indentation :emacs}', 'must be :community, :cursive or :zprint'],
  ];
  for (const [config, message] of mistakes) {
    it(`is refused with a reason: ${config}`, () =>
      expect(() => styleOf(config)).toThrowMatching((error) => error.message.includes(message)));
  }
});
