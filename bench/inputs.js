// The files to measure on. ClojureScript's two are read from a checkout, and the others are generated.
const fs = require('fs');
const path = require('path');

const repeated = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

const data = (lines) =>
  `[${repeated(lines, (i) => `{:id ${i} :name "item ${i}" :tags #{:new :sale} :price 19.99}\n `)}]\n`;

const dense = (forms) =>
  repeated(
    forms,
    (i) => String.raw`(defn check-${i}
  "Tests ${'`text`'} against the pattern.
  See [[check-${i + 1}]]."
  [text]
  (when (re-find #"^(?<id>\d{2,})-[a-f&&[^c]]+$" text)
    (js* "typeof ~{} === \"string\" && ~{}.length > ${i}" text text)))

`,
  );

/** Ten lines to a form. */
const code = (lines) =>
  repeated(
    lines / 10,
    (i) => `(defn step-${i}
  [state {:keys [id] :as event}]
  (let [known (get-in state [:items id])
        total (+ (:total state) ${i})]
    (if known
      (assoc state :total total)
      (-> state
          (update :items assoc id event)))))

`,
  ).replaceAll('\n\n', '\n\n\n');

function inputs() {
  const checkout = process.env.CLOJURESCRIPT_DIR;
  if (!checkout)
    console.log(
      'CLOJURESCRIPT_DIR does not name a checkout of ClojureScript, so core.cljs and core.cljc are left out.',
    );
  const read = (file) => fs.readFileSync(path.join(checkout, 'src', 'main', file), 'utf8');
  const real = checkout
    ? { 'core.cljs': read('cljs/cljs/core.cljs'), 'core.cljc': read('clojure/cljs/core.cljc') }
    : {};
  const usual = Object.entries({ ...real, 'dense.cljs': dense(200) });
  return [
    ...usual.map(([name, text]) => ({ name, text })),
    { name: 'data.edn', text: data(20_000) },
    ...usual.map(([name, text]) => ({ name: `10×${name}`, text: text.repeat(10), isLarge: true })),
    { name: '10×data.edn', text: data(200_000), isLarge: true },
  ];
}

module.exports = { inputs, code };
