// Holds the parsers to real code: to the unmodified grammar, to Clojure's reader, and to every js* template.
const fs = require('fs');
const path = require('path');
const { Language, Parser } = require('web-tree-sitter');
const { Document } = require('../dist/standalone/document');
const { loadGrammars } = require('../dist/standalone/languages');
const { askClojure, filesFromArguments } = require('./files');

const UNMODIFIED = '../parsers/node_modules/@yogthos/tree-sitter-clojure/tree-sitter-clojure.wasm';

// Where each top-level form ends, with every alias and tag accepted as it stands. A conditional with metadata
// cannot be preserved, so a file that has one is read as Clojure, without its other platforms' branches.
const FORM_ENDS = `(letfn [(ends [text conditionals]
  (let [consumed (atom 0)
        reader (proxy [java.io.PushbackReader] [(java.io.StringReader. text) 8]
                 (read [] (swap! consumed inc) (proxy-super read))
                 (unread [c] (swap! consumed dec) (proxy-super unread (int c))))]
    (binding [*suppress-read* true
              *reader-resolver* (reify clojure.lang.LispReader$Resolver
                                  (currentNS [_] 'user) (resolveClass [_ s] s)
                                  (resolveAlias [_ s] s) (resolveVar [_ s] s))]
      (loop [found []]
        (if (= ::eof (read {:eof ::eof :read-cond conditionals} reader))
          (str "[" (clojure.string/join "," found) "]")
          (recur (conj found (min @consumed (count text)))))))))]
  (fn [text] (try (ends text :preserve) (catch IllegalArgumentException _ (ends text :allow)))))`;

/** Every node with its field and extent, leaving out what is inside strings and regexes. */
function outline(tree) {
  const lines = [];
  const cursor = tree.walk();
  for (let more = true; more;) {
    lines.push(`${cursor.currentFieldName} ${cursor.nodeType} ${cursor.startIndex} ${cursor.endIndex}`);
    if (!/^(str|regex)_lit$/.test(cursor.nodeType) && cursor.gotoFirstChild()) continue;
    while (!cursor.gotoNextSibling() && (more = cursor.gotoParent()));
  }
  cursor.delete();
  return lines.join('\n');
}

function templatesOf(document) {
  const { text, root } = document.source;
  const scopes = text.includes('js*') ? document.scopes() : [];
  // Found apart from the injection query: any string that comes straight after the symbol.
  return root.descendantsOfType('str_content').flatMap((content) => {
    if (!/^(~?')?js\*$/.test(content.parent.previousNamedSibling?.text)) return [];
    const layer = document.layers.find(({ host }) => host.start === content.startIndex);
    const isMarked = [...content.text.matchAll(/~\{[^}]*\}/g)].every(({ index }) =>
      scopes[content.startIndex + index].includes('variable.other.placeholder.js'),
    );
    return { text: content.text, isSound: Boolean(layer) && !layer.tree.rootNode.hasError && isMarked };
  });
}

async function main() {
  const files = filesFromArguments();
  const texts = files.map((file) => fs.readFileSync(file, 'utf8'));
  const grammars = await loadGrammars();
  const unmodified = new Parser().setLanguage(await Language.load(path.join(__dirname, UNMODIFIED)));
  const readerEnds = askClojure("'clojure.string", FORM_ENDS, texts);

  const tally = {};
  const count = (check, passed, about) => {
    (tally[check] ??= { passed: 0, failed: 0 })[passed ? 'passed' : 'failed']++;
    if (!passed) console.log(`Not so: ${check}: ${about}`);
  };
  texts.forEach((text, index) => {
    const document = new Document(grammars, text, { dimDiscards: false });
    const { root } = document.source;
    const original = unmodified.parse(text);
    const forms = root.namedChildren.filter(({ type }) => type !== 'comment' && type !== 'dis_expr');
    count('no error node', !root.hasError, files[index]);
    count('same tree as the unmodified grammar', outline(root.tree) === outline(original), files[index]);
    count('the reader accepts the file', readerEnds[index] !== '', files[index]);
    if (readerEnds[index]) {
      const ends = JSON.parse(readerEnds[index]);
      const read = forms.filter((form) => form.type !== 'read_cond_lit' || ends.includes(form.endIndex));
      count(
        'forms end where the reader says',
        String(ends) === String(read.map((form) => form.endIndex)),
        files[index],
      );
    }
    for (const template of templatesOf(document))
      count('js* parses, placeholders marked', template.isSound, template.text);
    original.delete();
    document.dispose();
  });
  console.table(tally);
}

main();
