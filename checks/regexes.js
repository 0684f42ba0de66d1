// Holds the regex grammar to java.util.regex.Pattern, on real regexes and on generated ones.
const fs = require('fs');
const path = require('path');
const { Document } = require('../dist/standalone/document');
const { loadGrammars } = require('../dist/standalone/languages');
const { seeded } = require('../spec/support/random');
const { askJava, filesFromArguments } = require('./files');

const GENERATED = 200_000;
const PARTS =
  String.raw`a z y 0 7 - , & && ^ $ . | * + ? *+ +? {2} {2,} {1,3}+ { } ( ) ( ) [ ] [ ] [^ (?: (?> (?= (?! (?<= (?<!
  (?<n> \k<n> (?i) (?x) (?-x) (?x: (?-x: (?sU-m: # \Q \E \\ \d \W \R \X \h \b \b{g} \A \z \1 \07 \x41 \x{1F600} \u0041
  \c \cy \N{SPACE} \pL \p{Alpha} \P{IsLatin} \p{Lu} \t \e \] \[ \( \" \- \y \q é 😀`
    .split(/\s+/)
    .concat(' ', '\n');

function generated() {
  const random = seeded(1);
  const pattern = () => Array.from({ length: 1 + random.below(9) }, () => random.pick(PARTS)).join('');
  return Array.from({ length: GENERATED }, pattern);
}

function report(name, patterns, grammars) {
  const answers = askJava([path.join(__dirname, 'Compiles.java')], patterns);
  const tally = { patterns: patterns.length, compile: 0, 'marked invalid': 0, 'with an error node': 0 };
  for (const pattern of patterns.filter((_, index) => answers[index])) {
    const document = new Document(grammars, `#"${pattern}"`);
    const faults = {
      'marked invalid': document
        .scopes()
        .flat()
        .some((scope) => scope.startsWith('invalid')),
      'with an error node': document.layers.some(({ tree }) => tree.rootNode.hasError),
    };
    tally.compile++;
    for (const fault in faults)
      if (faults[fault] && tally[fault]++ < 10) console.log(fault, JSON.stringify(pattern));
    document.dispose();
  }
  console.log(name, tally);
}

loadGrammars().then((grammars) => {
  const real = filesFromArguments().flatMap((file) => {
    const tree = grammars.clojure.parse(fs.readFileSync(file, 'utf8'));
    const patterns = tree.rootNode.descendantsOfType('regex_content').map(({ text }) => text);
    tree.delete();
    return patterns;
  });
  report('real', real, grammars);
  // A bare quote would end the literal.
  report(
    'generated',
    generated().filter((pattern) => /^([^"\\]|\\.)*$/s.test(pattern)),
    grammars,
  );
});
