// Generated Clojure that is long enough to have holes, in each of the shapes that large files have.
const { program } = require('./programs');

const PIECES = [
  (random) => `(defn f [a]\n  "Of \`a\`,\n  (over lines]"\n  (let [b a]\n    ${program(random)}\n    b))`,
  (random) => `{:id 7\n :text "one\n;; two \\" )\nthree"\n :more [${program(random)}\n]}`,
  () => `;; a run (\n;; of " comments\n(js* "~{} + 1" #"a+[)]")`,
  (random) => `#_ #_ (a\nb) ^:m [${program(random)}\n]`,
  program,
  program,
];

function forms(random, length, gap) {
  const made = [];
  for (let sum = 0; sum < length; sum += made.at(-1).length) made.push(random.pick(PIECES)(random));
  return made.join(gap);
}

const SHAPES = [
  (body) => body('\n\n'),
  (body) => `[${body('\n ')}\n]`,
  (body) => `{:meta 1\n :data {${body('\n  ')}\n}}`,
  (body) => `(comment\n${body('\n  ')}\n)`,
  (body) => `(defn g\n  "Doc."\n  [x]\n  (case x\n${body('\n    ')}\n))`,
  (body) => `'(${body('\n')}\n)`,
  (body) => `#_#{${body('\n')}\n}`,
];

/** Three stretches, each in a shape of its own. */
function longProgram(random, length) {
  const stretch = () => random.pick(SHAPES)((gap) => forms(random, length / 3, gap));
  return `(ns long\n  (:require [a.b :as ab]))\n\n${stretch()}\n\n${stretch()}\n\n${stretch()}\n`;
}

module.exports = { longProgram };
