// The keymap under real key events, on each platform and layout.
const fs = require('fs');
const path = require('path');
const { PACKAGE_DIR, markedText, open, reset } = require('../support/editor');
const { Keyboard, LAYOUTS } = require('../support/keyboard');

const read = (file) => fs.readFileSync(path.join(PACKAGE_DIR, file), 'utf8');
const [keymap] = Object.values(JSON.parse(read('keymaps/clojure.json')));
const bindings = Object.entries(keymap).filter(([, command]) => command.startsWith('clojure:'));
const chords = bindings.map(([keys]) => keys.split(' ')).filter((keys) => keys.length > 1);
const prefixes = [...new Set(chords.map(([prefix]) => prefix))];

let editor, commands, watcher;

describe('keys', () => {
  beforeEach(async () => {
    editor = await open('');
    commands = [];
    watcher = atom.commands.onWillDispatch(({ type }) => type.startsWith('clojure:') && commands.push(type));
    jasmine.clock().install();
    jasmine.clock().mockDate();
  });

  afterEach(() => {
    jasmine.clock().tick(10_000);
    jasmine.clock().uninstall();
    watcher.dispose();
  });

  /** The text, and the package's commands that ran. */
  function after(marked, act) {
    reset(editor, marked);
    commands.length = 0;
    act();
    return [markedText(editor), ...commands];
  }

  for (const [platform, layouts] of Object.entries(LAYOUTS)) {
    for (const layout of Object.keys(layouts)) {
      describe(`on ${platform} with the ${layout} layout`, () => {
        let keyboard;
        beforeEach(() => (keyboard = new Keyboard(editor, platform, layout)));

        /** Whether the keys run the command. The command itself is stopped, so that anything typed shows. */
        function runs(marked, keys, command) {
          const stop = atom.commands.add(atom.views.getView(editor), command, (event) =>
            event.stopImmediatePropagation(),
          );
          const result = after(marked, () => keyboard.press(keys));
          stop.dispose();
          return result.join() === [marked, command].join();
        }

        it('every binding that can be pressed runs its command in code, and types nothing', () => {
          // On macOS the Option key of a binding may be how the layout types an ASCII character.
          const typesAscii = (keys) => {
            const { code, modifiers } = keyboard.find(keys.split(' ')[0]);
            const level = modifiers.includes('shift') ? 'withAltGraphShift' : 'withAltGraph';
            return (
              platform === 'darwin' && modifiers.includes('alt') && keyboard.layout[code]?.[level] <= '~'
            );
          };
          const pressable = bindings.filter(([keys]) => keyboard.canPress(keys) && !typesAscii(keys));
          expect(pressable.length).toBeGreaterThan(bindings.length - 7);
          expect(pressable.filter(([keys, command]) => !runs('(f «a b»)', keys, command))).toEqual([]);
        });

        it('every bound command has a key that works in a string too', () => {
          const hasKey = (command) =>
            bindings.some(
              ([keys, bound]) => bound === command && keyboard.canPress(keys) && runs('"a¦"', keys, command),
            );
          expect(
            [...new Set(bindings.map(([, command]) => command))].filter((command) => !hasKey(command)),
          ).toEqual([]);
        });

        it('every character of Option or AltGr is typed in a string and a comment', () => {
          const third = platform === 'darwin' ? 'alt' : 'altGr';
          const taken = [];
          for (const [code, { withAltGraph, withAltGraphShift }] of Object.entries(keyboard.layout)) {
            for (const [character, ...modifiers] of [
              [withAltGraph, third],
              [withAltGraphShift, third, 'shift'],
            ]) {
              // Pulsar itself binds alt-g, and on the system that runs this, Alt with a digit.
              if (!character || (platform === 'darwin' && /KeyG|Digit/.test(code))) continue;
              for (const marked of ['(f "a¦ b")', '(f) ; a¦']) {
                const result = after(marked, () => keyboard.strike({ code, modifiers }));
                if (result.join() !== marked.replace('¦', () => `${character}¦`))
                  taken.push([character, result]);
              }
            }
          }
          expect(taken).toEqual([]);
        });

        it('a chord that is abandoned, wrong or late changes nothing', () => {
          const marked = '(f «(g a) b»)';
          const endings = [
            () => keyboard.wait(1_100),
            ...['escape', 'z', 'enter', 'backspace', 'tab'].map((key) => () => keyboard.press(key)),
          ];
          for (const prefix of prefixes) {
            const late = chords
              .filter(([first, second]) => first === prefix && keyboard.canPress(second))
              .map(
                ([, second]) =>
                  () =>
                    keyboard.wait(2_000).press(second),
              );
            const results = [...endings, ...late].map((end) =>
              after(marked, () => {
                keyboard.press(prefix);
                end();
                keyboard.wait(10_000);
              }).join(),
            );
            expect([...new Set(results)])
              .withContext(prefix)
              .toEqual([marked]);
          }
        });

        it('a chord works with its modifier still held, and a held first key does nothing', () => {
          for (const prefix of prefixes) {
            const [modifier] = prefix.split('-');
            const held = (act) => () => {
              keyboard.hold(modifier).press(prefix);
              act();
              keyboard.release(modifier).wait(10_000);
            };
            const repeat = () => keyboard.down(keyboard.find(prefix).code, { repeat: true });
            expect(
              after(
                '(f [¦a b])',
                held(() => keyboard.press('s')),
              ),
            ).toEqual(['(f ¦a b)', 'clojure:splice']);
            expect(
              after(
                '(f [¦a b])',
                held(() => keyboard.press('z')),
              ),
            ).toEqual(['(f [¦a b])']);
            expect(
              after(
                '(f [¦a b])',
                held(() => [1, 2, 3].forEach(repeat)),
              ),
            ).toEqual(['(f [¦a b])']);
          }
        });
      });
    }
  }

  it('wrap with a bracket that needs AltGr', () => {
    const keyboard = new Keyboard(editor, 'linux', 'German');
    expect(after('(f «a b»)', () => keyboard.press('alt-k ['))[0]).toBe('(f [«a b»])');
  });

  it('type a letter of Option in a string, a comment and a character, and drag in code', () => {
    const romanian = { ...LAYOUTS.darwin.US, KeyT: { unmodified: 't', withShift: 'T', withAltGraph: 'ț' } };
    const keyboard = new Keyboard(editor, 'darwin', romanian);
    const results = ['["¦" b]', '; ¦', '[\\¦ b]', '[¦a b]'].map(
      (marked) => after(marked, () => keyboard.press('alt-t'))[0],
    );
    expect(results).toEqual(['["ț¦" b]', '; ț¦', '[\\ț¦ b]', '[b ¦a]']);
  });

  it("leave the user's own Option keys bound in a string", () => {
    const own = atom.keymaps.add('user', { 'atom-text-editor': { 'alt-q': 'clojure:select-form' } });
    expect(after('(f "a¦")', () => new Keyboard(editor, 'darwin').press('alt-q'))[0]).toBe('(f «"a"»)');
    own.dispose();
  });

  it('are ordinary again long after a chord, after a click, and after a key that is in no chord', () => {
    const keyboard = new Keyboard(editor);
    const click = () => editor.setCursorBufferPosition([0, 1]);
    expect([
      after('(a¦)', () => keyboard.press('alt-k').wait(6_000).type('sx')),
      after('(a¦)', () => keyboard.press('alt-k').wait(1_100).type('bs')),
      after('(a¦)', () => keyboard.press('ctrl-i').wait(1_100) && [click(), keyboard.type('s')]),
      after('(a¦)', () => keyboard.press('ctrl-i escape').type('s')),
    ]).toEqual([['(asx¦)'], ['(abs¦)'], ['(s¦a)'], ['(as¦)']]);
  });

  it('let a shortcut through that abandons a chord', () => {
    expect(after('(a¦)', () => new Keyboard(editor).press('ctrl-i ctrl-a'))).toEqual(['«(a)»']);
  });

  it('type nothing with the TextMate grammar, where a chord has no tree to act on', () => {
    atom.grammars.assignGrammar(editor, atom.grammars.textmateRegistry.grammarForScopeName('source.clojure'));
    expect(after('(f «a»)', () => new Keyboard(editor).press('alt-k s alt-k').wait(1_100))).toEqual([
      '(f «a»)',
    ]);
  });

  it('are all in the manual, beside their commands', () => {
    const rows = read('docs/keys.md').split('\n');
    const isListed = ([keys, command]) =>
      rows.some(
        (row) => row.includes(`\`${keys}\``) && row.includes(`\`${command.replace('clojure:', '')}\``),
      );
    expect(bindings.filter((binding) => !isListed(binding))).toEqual([]);
  });
});
