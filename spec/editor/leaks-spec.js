const path = require('path');
const { PACKAGE, activate, deactivate, dispatch, open, pause, settled } = require('../support/editor');
const { scratchFolder } = require('../support/scratch');

const TEXT = `; TODO\n(defn f "Has \`code\`." [] (js* "~{} + 1" #"(a)+"))`;
const listeners = (owner) => owner.emitter.getTotalListenerCount();

/** Counts from now on the trees that are made and not deleted. */
function countTrees(editor) {
  const mode = editor.getBuffer().getLanguageMode();
  const [parser, tree] = [mode.getRootParser(), mode.tree].map(Object.getPrototypeOf);
  const live = new Set();
  const [parse, remove] = [parser.parse, tree.delete];
  spyOn(parser, 'parse').and.callFake(function (...args) {
    const parsed = parse.apply(this, args);
    live.add(parsed);
    return parsed;
  });
  spyOn(tree, 'delete').and.callFake(function () {
    live.delete(this);
    remove.call(this);
  });
  return live;
}

function census() {
  const { grammars } = atom.packages.getLoadedPackage(PACKAGE);
  return {
    grammarListeners: grammars.map(listeners),
    injectionPoints: grammars.map((grammar) => Object.values(grammar.injectionPointsByType).flat().length),
    listeners: [
      atom.grammars,
      atom.packages,
      atom.config,
      atom.commands,
      atom.textEditors,
      atom.workspace,
    ].map(listeners),
    openers: atom.workspace.openers.length,
    bindings: atom.keymaps.getKeyBindings().length,
    commands: Object.values(atom.commands.selectorBasedListenersByCommandName).flat().length,
  };
}

describe('nothing grows', () => {
  it('over 200 rounds of opening, using and closing a file', async () => {
    const file = path.join(scratchFolder({ 'a.cljs': TEXT }), 'a.cljs');
    async function round() {
      const editor = await settled(await atom.workspace.open(file, { initialLine: 1, initialColumn: 33 }));
      for (const command of ['clojure:expand-selection', 'clojure:wrap-round', 'editor:newline'])
        dispatch(editor, command);
      (await settled(editor)).destroy();
    }
    const trees = countTrees(await open(TEXT));
    await round();
    const before = census();
    for (let count = 0; count < 200; count++) await round();
    expect([census(), trees.size]).toEqual([before, 0]);
  });

  it('over 20 rounds of disabling and enabling the package', async () => {
    const editor = await open(TEXT);
    async function round() {
      for (const change of [deactivate, activate]) await change().then(() => settled(editor));
      await pause();
    }
    await round();
    const trees = countTrees(editor);
    await round();
    const state = () => ({
      ...census(),
      trees: trees.size,
      onEditor: [editor, editor.getBuffer()].map(listeners),
    });
    const before = state();
    for (let count = 0; count < 20; count++) await round();
    expect(state()).toEqual(before);
  });

  it('and disabling it leaves no hook behind', async () => {
    const editor = await open(TEXT);
    const { grammars } = atom.packages.getLoadedPackage(PACKAGE);
    await deactivate();
    expect(grammars.flatMap((grammar) => Object.keys(grammar.injectionPointsByType))).toEqual([]);
    const hooks = [
      [editor, 'pasteText'],
      [editor, 'autoIndentBufferRows'],
      [atom.grammars, 'languageModeForGrammarAndBuffer'],
      [grammars[0], 'getQuery'],
    ];
    expect(hooks.filter(([owner, name]) => Object.hasOwn(owner, name))).toEqual([]);
  });
});
