const { formatForms } = require('../../dist/formatting/format');
const { unknownOptions } = require('../../dist/formatting/options');
const { readData } = require('../../dist/syntax/data');
const { withSource } = require('../support/core');
const { after, formatted, itGives, optionsOf } = require('../support/formatting');

// By configuration. Each result is also what cljfmt 0.16.4 gives.
const CASES = {
  '{}': [
    ['( inc  1 )', '(inc  1)'],
    ['(let[a(f)](g"s"a))', '(let [a (f)] (g "s" a))'],
    ['(when ok  \n(run)\n)  ', '(when ok\n  (run))'],
    ['(a)\n\n \n\n(b)\n\n\n', '(a)\n\n(b)\n\n\n'],
    [';; top  \n\n\n\n  (f a\nb)', ';; top  \n\n\n\n  (f a\n     b)'],
    ['(f ; why  \n     ;; stays\na ; last\n      )', '(f ; why  \n     ;; stays\n a ; last\n )'],
    ['(f\n   ;; c\n\n\n\n   ;; d\n a)', '(f\n   ;; c\n\n;; d\n a)'],
    ['[\n  ;; first\na]', '[  ;; first\n a]'],
    ['(f "a  \n\n\n\n  b" \\  #"( x )")'],
    ["(f ' a #_ b ~ @c @ d)", "(f 'a #_b ~ @c @d)"],
    ['[#js{} #:a {} #?(:clj[]) ^:m[]]', '[#js{} #:a {} #?(:clj []) ^:m []]'],
    ['[^{:key 1}\n[:li]\n#inst\n"2000"]', '[^{:key 1}\n [:li]\n #inst\n  "2000"]'],
    [
      '(letfn [(f [a]\na)]\n(reify R\n(run [_]\n1)))',
      '(letfn [(f [a]\n          a)]\n  (reify R\n    (run [_]\n      1)))',
    ],
    ['{:a 1,\n,:b 2,}', '{:a 1,\n ,:b 2}'],
    [
      '(defmacro retry {:style/indent 1} [])\n(retry 3\na)',
      '(defmacro retry {:style/indent 1} [])\n(retry 3\n       a)',
    ],
    [''],
  ],
  '{:remove-surrounding-whitespace? false}': [['( f a\nb\n)', '( f a\n  b\n  )']],
  '{:insert-missing-whitespace? false}': [['(f(g))']],
  '{:remove-trailing-whitespace? false}': [['(f a \nb) ', '(f a \n   b) ']],
  '{:remove-consecutive-blank-lines? false}': [['a\n\n\n\nb']],
  '{:indentation? false}': [['(f a \n      b )', '(f a\n      b)']],
  '{:indent-line-comments? true}': [['(f\n;; a\n; b\n;;; c\nd)', '(f\n ;; a\n; b\n;;; c\n d)']],
  '{:function-arguments-indentation :cursive}': [
    ['(#:a{:b 1}\nx)\n(^:m [a]\nx)', '(#:a{:b 1}\n  x)\n(^:m [a]\n x)'],
  ],
  '{:extra-indents {my.ui/view [[:inner 0]]}}': [
    [
      '(ns a (:require [my.ui :as ui]))\n(ui/view x\ny)',
      '(ns a (:require [my.ui :as ui]))\n(ui/view x\n  y)',
    ],
  ],
  '{:remove-multiple-non-indenting-spaces? true}': [['(f   a,\t b   ; c\n d)', '(f a, b   ; c\n   d)']],
  '{:split-keypairs-over-multiple-lines? true}': [
    ['{:a 1, #_x :b {:c 2 :d 3}}', '{:a 1, #_x\n :b {:c 2\n     :d 3}}'],
  ],
  '{:normalize-newlines-at-file-end? true}': [
    ['a', 'a\n'],
    ['a ; b \n\n\n', 'a ; b\n'],
    [' \n', ''],
  ],
  '{:remove-blank-lines-in-forms? true}': [
    [
      '(let [a 1\n\nb 2]\n\n(cond\n\na {:b\n\n1}))',
      '(let [a 1\n\n      b 2]\n  (cond\n\n    a {:b\n\n       1}))',
    ],
  ],
  '{:remove-blank-lines-in-forms? true :blank-line-forms {} :extra-blank-line-forms {do :all}}': [
    ['(do\n\n(let [a\n\n1]))', '(do\n\n  (let [a\n        1]))'],
  ],
  '{:align-map-columns? true}': [
    ['{:a 1\n:long [2\n3]\n:b    4}', '{:a    1\n :long [2\n        3]\n :b    4}'],
    ['{:a 1, :bb 2\n:ccc 33, :d 4}', '{:a   1,  :bb 2\n :ccc 33, :d  4}'],
    ['{:a 1\n:wrapped\n2\n\n:bb 3}', '{:a  1\n :wrapped\n 2\n\n :bb 3}'],
    ['[(function 1\n2) {:a 1}]', '[(function 1\n           2) {:a 1}]'],
    ['[[1234567890\n2] {:a 1}]', '[[1234567890\n  2] {:a    1}]'],
    ['(let [a 1\nbb 2])', '(let [a 1\n      bb 2])'],
  ],
  '{:align-map-columns? true :align-single-column-lines? true}': [
    ['{:a 1\n:wrapped\n2}', '{:a       1\n :wrapped\n 2}'],
  ],
  '{:align-map-columns? true :blank-lines-separate-alignment? true}': [
    ['{:a 1\n:bb 2\n\n:long 3}', '{:a  1\n :bb 2\n\n :long 3}'],
  ],
  '{:align-map-columns? true :max-column-alignment-gap 3}': [
    ['{:a 1\n:lon 2\n:longer 3\n:longe 4}', '{:a 1\n :lon 2\n :longer 3\n :longe  4}'],
  ],
  '{:align-form-columns? true :extra-aligned-forms {table #{1}}}': [
    ['(let [a 1\nbb 2] [a 1\nbb 2])', '(let [a  1\n      bb 2] [a 1\n             bb 2])'],
    ['(table t [a 1\nbb 2])', '(table t [a  1\n          bb 2])'],
  ],
  '{:align-form-columns? true :aligned-forms {cond :all}}': [
    ['(cond\na 1\n:else (let [a 1\nbb 2]))', '(cond\n  a     1\n  :else (let [a 1\n              bb 2]))'],
  ],
  '{:sort-ns-references? true}': [
    [
      '(ns a (:require c [B :as b] ^:m [a]) (:import (z Z) y.Y) (:refer b a))',
      '(ns a (:require ^:m [a] [B :as b] c) (:import y.Y (z Z)) (:refer b a))',
    ],
    [
      '(ns a\n(:require\n[c] ; see\n ;; bee\n[b]\n[a]))',
      '(ns a\n  (:require\n   [a]\n ;; bee\n   [b]\n   [c] ; see\n   ))',
    ],
    ['(f (:require b a))'],
  ],
};

for (const [config, cases] of Object.entries(CASES))
  describe(`format-file with ${config}`, () => itGives((text) => formatted(text, config), cases));

describe('format-file, where cljfmt would change more than whitespace', () => {
  itGives(
    (text) => formatted(text, '{:sort-ns-references? true :normalize-newlines-at-file-end? true}'),
    [
      ['(ns a (:require))\n'],
      ['(ns a (:require c b\n  ;; kept\n))\n', '(ns a (:require b c\n  ;; kept\n                ))\n'],
      ['\ufeff(f a\nb)\n', '\ufeff(f a\n   b)\n'],
      ['(f 1st \\abc a\0b # _a 1)\n'],
      ['\\ ', '\\ \n'],
      ['(f "a\r\nb\n" ; c\r\nd  \r\ne\nf)\r\n', '(f "a\r\nb\n" ; c\r\n   d\r\n   e\n   f)\r\n'],
      ['(ns a\r\n(:use c ; see\r\nb))', '(ns a\r\n  (:use b\r\n        c ; see\r\n        ))\r\n'],
    ],
  );
});

describe('format-file on code that does not parse', () => {
  itGives(formatted, [
    ['(a )\n(defn f []\n  (g)\n\n(h )', 'line 2: a "(" is never closed'],
    ['(a )\n(b))', 'line 2: a ")" closes nothing'],
    ['(let [a 1\n  (b)))', 'line 2: a ")" meets the "[" of line 1'],
    ['(a )\n\n(b "c)', 'line 3: a string is never closed'],
    ['(a )\n(b @)', jasmine.stringMatching(/^line 2: /)],
    ['(f\n<<<<<<< HEAD\na\n=======\nb\n>>>>>>> topic\n)', 'line 2: a merge conflict is not resolved'],
    ['(f "\n=======\n" )', '(f "\n=======\n")'],
  ]);
});

describe('format-form', () => {
  const formattedForms = (config) => (marked) =>
    after(marked, (source, selections) => formatForms(source, selections, optionsOf(config)));
  itGives(formattedForms('{}'), [
    ['( a )\n(f ( ¦b )\nc )  \n( d )', '( a )\n(f (b)\n   c)  \n( d )'],
    ['( a )\n  (f b\nc)¦', '( a )\n(f b\n   c)'],
    ['( a ) (f ¦b\nc)', '( a ) (f b\n         c)'],
    ['( ¦a ) (f ¦b\nc)\n( d )\n( ¦e )', '(a) (f b\n       c)\n( d )\n(e)'],
    ['( a )\n( «b )\n\n\n\n( c» )\n( d )', '( a )\n(b)\n\n(c)\n( d )'],
    ['(do ( a ) «(f b\nc )» ( d ))', '(do ( a ) (f b\n             c) ( d ))'],
    ['(do  \n«(f b\nc)\n»( d ))', '(do  \n  (f b\n     c)\n( d ))'],
    ['[«( a )» ( b ) «( c )»]', '[(a) ( b ) (c)]'],
    ['(f «a\n(g »b\nc)\nd)', '(f a\n   (g b\n      c)\nd)'],
    ['( ¦a )\n\n(b', '(a)\n\n(b'],
    ['(a\n  ( ¦b )\n', 'line 1: a "(" is never closed'],
    ['¦'],
  ]);
  itGives(
    formattedForms(
      '{:sort-ns-references? true :normalize-newlines-at-file-end? true :extra-indents {a/f [[:inner 0]]}}',
    ),
    [
      ['(ns a (:use c b))\n(f ¦x\ny)', '(ns a (:use c b))\n(f x\n  y)'],
      ['(ns ¦a (:use c b))', '(ns a (:use b c))'],
      ['(ns a (:use «d c» b))'],
    ],
  );
});

describe("the formatter's options", () => {
  it('name those that cljfmt does not have', () => {
    const config =
      '{:paths ["src"] :indentation false :indentation? true :align-binding-columns? true :tabs? true}';
    expect(unknownOptions(withSource(config, readData))).toEqual([':indentation', ':tabs?']);
  });

  it('are refused with a reason', () => {
    expect(() => optionsOf('{:max-column-alignment-gap 0}')).toThrowError(/line 1: .* a positive integer/);
    expect(() => optionsOf('{:aligned-forms\n{let 0}}')).toThrowError(/line 2: .* :all or a set/);
  });
});
