const fs = require('fs');
const path = require('path');
const {
  PACKAGE_DIR,
  activate,
  configure,
  deactivate,
  injectedLanguages,
  notices,
  open,
  scopesAt,
  scopesOnScreen,
  settled,
  until,
} = require('../support/editor');
const { scratchFolder } = require('../support/scratch');
const { mutation } = require('../support/programs');
const { seeded } = require('../support/random');

function useQuery(query) {
  const file = path.join(scratchFolder({ 'mine.scm': query }), 'mine.scm');
  configure('injectionsFile', file);
  return file;
}

const everyStringAs = (language) =>
  `((str_content) @injection.content (#set! injection.language "${language}"))`;

async function replace(editor, text, replacement) {
  editor.scan(new RegExp(text.replace(/\W/g, '\\$&')), (match) => match.replace(replacement));
  return injectedLanguages(await settled(editor));
}

describe('the built-in injections', () => {
  const TEMPLATE = 'source.js.template-in-clojure';

  it('colour C++ in jank', async () => {
    const editor = await open(
      '(cpp/raw "int a = 1;") (native/raw "return \\"s\\";") (other/raw "int b;")',
      'a.jank',
    );
    expect(scopesAt(editor, 'int a')).toMatch(/source\.cpp.*type/);
    expect(scopesAt(editor, 's\\"')).toContain('string.quoted.double.cpp');
    expect(scopesAt(editor, 'int b')).not.toContain('cpp');
  });

  it('mark URLs and TODOs in comments and strings, but not in discards', async () => {
    const editor = await open(
      '; TODO: see https://example.com/a\n(defn f "FIXME http://example.com/b" [])\n#_"https://example.com/c" "plain"',
    );
    expect(scopesAt(editor, 'TODO')).toContain('storage.type.class.todo');
    expect(scopesAt(editor, 'FIXME')).toContain('storage.type.class.todo');
    for (const url of ['example.com/a', 'example.com/b'])
      expect(scopesAt(editor, url)).toContain('markup.underline.link');
    expect(injectedLanguages(editor).length).toBe(4);
  });

  it('come and go with the head, though it is on another line', async () => {
    const editor = await open('(js*x\n "1")');
    expect(await replace(editor, 'x', '')).toEqual([`${TEMPLATE} 1`]);
    expect(await replace(editor, '*', '')).toEqual([]);
  });

  it('leave no layer behind a deleted string', async () => {
    const editor = await open('(js* "/* open")\n(def mid 1)\n(js* "1 + 2")');
    expect(await replace(editor, '"/* open"', '')).toEqual([`${TEMPLATE} 1 + 2`]);
    editor.setText('');
    expect(injectedLanguages(await settled(editor))).toEqual([]);
  });

  it('outlast a deletion inside them, in code that does not parse', async () => {
    const editor = await open('(f [^#"ab+"');
    expect(await replace(editor, 'b', '')).toEqual(['source.regexp.java-in-clojure a+']);
  });

  it('run in a Markdown code block', async () => {
    await activate('language-gfm');
    const editor = await open('```clojure\n(defn f [] (js* "1"))\n```\n', 'a.md');
    await until(() => scopesAt(editor, '1').includes('constant.numeric.js'));
    expect(scopesAt(editor, 'f [')).toContain('entity.global.clojure');
  });
});

describe("a user's injections", () => {
  // Each worked example of the manual: a query, then Clojure, then what it says will be coloured.
  const manual = fs.readFileSync(path.join(PACKAGE_DIR, 'docs', 'injections.md'), 'utf8');
  const examples = [
    ...manual.matchAll(
      /### (.+)\n+```scheme\n([^]+?)```\n+```clojure\n([^]+?)```\n+Here `(.+?)` gets `(.+?)`/g,
    ),
  ];

  it('has worked examples', () => expect(examples.length).toBe(manual.split('```scheme').length - 1));

  for (const [, title, query, text, needle, scope] of examples) {
    it(title, async () => {
      useQuery(query);
      expect(scopesAt(await open(text), needle)).toContain(scope);
      expect(notices()).toEqual([]);
    });
  }

  it('are taken up by open editors, when the file is saved too', async () => {
    const editor = await open('"1"');
    const file = useQuery(everyStringAs('json'));
    expect(injectedLanguages(await settled(editor))).toEqual(['source.json 1']);
    const query = await atom.workspace.open(file);
    query.setText(everyStringAs('javascript'));
    await query.save();
    expect(injectedLanguages(await settled(editor))).toEqual(['source.js 1']);
    fs.writeFileSync(file, '; changed by another program');
    await until(() => injectedLanguages(editor).length === 0);
  });

  it('report a mistake once, with its line, while the built-in ones go on', async () => {
    const file = useQuery('; mine\n(string) @injection.content');
    const editors = [await open('(js* "1")'), await open('#"a+"', 'a.edn')];
    expect(editors.map((editor) => injectedLanguages(editor).length)).toEqual([1, 1]);
    expect(notices()).toEqual([jasmine.stringContaining(`${file}, line 2: Bad node name 'string'`)]);
  });

  it('report a file that cannot be read', async () => {
    await open('');
    configure('injectionsFile', path.join(scratchFolder(), 'missing.scm'));
    expect(notices()).toEqual([jasmine.stringMatching(/missing\.scm cannot be read: ENOENT/)]);
  });

  it('leave a plain string until the language is installed', async () => {
    useQuery(everyStringAs('css'));
    const editor = await open('"a {}\\n" (js* "1")');
    expect(scopesAt(editor, '\\n')).toBe(
      'source.clojure string.quoted.double.clojure constant.character.escape.clojure',
    );
    expect(scopesAt(editor, '1')).toContain('constant.numeric.js');
    await activate('language-css');
    expect(scopesAt(await settled(editor), 'a {')).toContain('source.css');
    expect(notices()).toEqual([]);
    editor.destroy();
    await deactivate('language-css');
  });

  it('can name a grammar by its scope', async () => {
    useQuery(everyStringAs('source.json'));
    expect(injectedLanguages(await open('"1"'))).toEqual(['source.json 1']);
  });
});

describe('after each of a run of random edits', () => {
  const ROUNDS = Number(process.env.ROUNDS ?? 150);
  const tour = fs.readFileSync(path.join(PACKAGE_DIR, 'examples', 'tour.cljs'), 'utf8');
  const TEXT = `${tour}\n; TODO https://example.com\n(def v\n  "Maybe \`doc\`."\n  1)\n(case v\n  (a) (js*\n "1"))\n`;

  const stateOf = (editor) => ({
    scopes: scopesOnScreen(editor).map((scopes) => scopes.join(' ')),
    layers: injectedLanguages(editor),
    foldable: Array.from({ length: editor.getLineCount() }, (_, row) => editor.isFoldableAtBufferRow(row)),
  });

  it('scopes, injections and folds are those of the same text opened afresh', async () => {
    const random = seeded(Number(process.env.FUZZ_SEED ?? 10));
    const editor = await open(TEXT);
    const buffer = editor.getBuffer();
    for (let round = 0; round < ROUNDS; round++) {
      // Undoing keeps the text near to sound code, and is an edit of its own.
      if (random.chance(0.5) && editor.getText() !== TEXT) editor.undo();
      else {
        const { start, end, text } = mutation(random, editor.getText());
        buffer.setTextInRange(
          [start, end].map((offset) => buffer.positionForCharacterIndex(offset)),
          text.replace('😀', 'é'),
        );
      }
      const edited = stateOf(await settled(editor));
      const fresh = await open(editor.getText());
      const wanted = stateOf(fresh);
      fresh.destroy();
      if (JSON.stringify(edited) !== JSON.stringify(wanted))
        return expect(edited).withContext(`${round}: ${editor.getText()}`).toEqual(wanted);
    }
    expect(notices()).toEqual([]);
  }, 600_000);
});
