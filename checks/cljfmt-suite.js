// Runs cljfmt's own tests, notes each text that they have it format, and gives the formatter the same.
const { askClojure } = require('./files');
const { loadFormatter } = require('./formatter');

const SEPARATOR = '\0';
const RECORD = String.raw`(fn [_]
  (let [calls (atom [])
        reformat cljfmt.core/reformat-string
        note (fn note
               ([text] (note text {}))
               ([text options]
                (let [result (reformat text options)]
                  (swap! calls conj text (pr-str options) result)
                  result)))]
    (with-redefs [cljfmt.core/reformat-string note]
      (require 'cljfmt.core-test)
      (binding [clojure.test/*test-out* *err*]
        (assert (clojure.test/successful? (clojure.test/run-tests 'cljfmt.core-test)))))
    (clojure.string/join (char 0) @calls)))`;

loadFormatter().then(({ format }) => {
  const [calls] = askClojure("'cljfmt.core 'clojure.test", RECORD, ['']);
  if (calls === '') throw new Error("cljfmt's tests did not pass. Is its test folder on the CLASSPATH?");
  const fields = calls.split(SEPARATOR);
  const tally = { cases: fields.length / 3, differ: 0 };
  while (fields.length > 0) {
    const [text, config, wanted] = fields.splice(0, 3);
    let result;
    try {
      result = format(text, config);
    } catch (error) {
      result = error.message;
    }
    if (result === wanted) continue;
    tally.differ++;
    console.log([config, text, wanted, result].join('\n---\n'), '\n======');
  }
  console.log(tally);
});
