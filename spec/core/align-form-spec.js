const { alignForm } = require('../../dist/formatting/align-form');
const { after, itGives } = require('../support/formatting');

describe('align-form', () => {
  itGives(
    (marked) => after(marked, alignForm),
    [
      ['{:a ¦1\n :long 2\n :b       3}', '{:a    1\n :long 2\n :b    3}'],
      ['¦#:n{:a 1\n    :bb 2}', '#:n{:a  1\n    :bb 2}'],
      ['(let [{:keys [¦a]} m\n      b 2]\n  ( f ))', '(let [{:keys [a]} m\n      b           2]\n  ( f ))'],
      [
        '(for [x xs\n      :let [¦a 1\n            bb 2]])',
        '(for [x xs\n      :let [a  1\n            bb 2]])',
      ],
      ['{:a {:x ¦1\n     :yy 2}\n :long 3}', '{:a {:x  1\n     :yy 2}\n :long 3}'],
      ['{:a {:x ¦1\n     :yy 2}\n :long ¦3}', '{:a    {:x  1\n        :yy 2}\n :long 3}'],
      [
        '{:a [¦1 ; one\n     ;; two\n     "2\n 3"]\n :bbb 4}',
        '{:a   [1 ; one\n       ;; two\n       "2\n 3"]\n :bbb 4}',
      ],
      ['{:wrapped¦\n 1\n :a 2, :b 3\n\n :cc 4, :d 5}', '{:wrapped\n 1\n :a  2, :b 3\n\n :cc 4, :d 5}'],
      ['[[1234567890\n  2] {:a ¦1\n      :bb 2}]', '[[1234567890\n  2] {:a  1\n      :bb 2}]'],
      ['[a ¦1\n bb 2]'],
      ['(def m {:a ¦1\n        :bb 2}', 'line 1: a "(" is never closed'],
    ],
  );
});
