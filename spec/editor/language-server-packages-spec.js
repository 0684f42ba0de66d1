// The features as the real packages that consume them show them. PULSAR_PACKAGES names the folder that has those.
const path = require('path');
const { dispatch, markedText, notices } = require('../support/editor');
const {
  activateConsumer,
  eventually,
  hasConsumers,
  press,
  symbolsIn,
  useEitherServer,
} = require('../support/language-server');
const {
  CART,
  ORDER,
  REPORT,
  SHOP,
  offered,
  onDisk,
  openRenameDialog,
  placeCursor,
  replacedIn,
  shop,
  sources,
  visit,
} = require('../support/language-server-project');

const overlaysIn = (editor) =>
  editor.getOverlayDecorations().map((decoration) => decoration.getProperties().item);
const overlayWith = (editor, text) =>
  eventually(() => overlaysIn(editor).find((item) => item.textContent.includes(text)), text);

function focus(editor) {
  editor.getElement().dispatchEvent(new Event('focus'));
  return editor;
}

describe('clojure-lsp in', () => {
  useEitherServer();
  beforeEach(() => {
    if (!hasConsumers())
      pending('PULSAR_PACKAGES does not name a folder with the packages that consume the services.');
  });
  afterEach(() => atom.config.unset('pulsar-refactor'));

  it('linter: the diagnostics of a closed file, also after a restart', async () => {
    await activateConsumer('linter');
    let messages = [];
    const ignore = () => {};
    const ui = { name: 'spec', didBeginLinting: ignore, didFinishLinting: ignore, dispose: ignore };
    const provided = atom.packages.serviceHub.provide('linter-ui', '1.0.0', {
      ...ui,
      render: (patch) => (messages = patch.messages.filter(({ severity }) => severity === 'error')),
    });
    const root = shop({ [REPORT]: '(ns shop.report)\n(nope)' });
    const editor = await visit(root, ORDER);
    const first = await eventually(() => messages[0]);
    expect([first.location.file, first.excerpt]).toEqual([
      path.join(root, REPORT),
      'Unresolved symbol: nope',
    ]);
    dispatch(editor, 'clojure:restart-language-server');
    await eventually(() => messages.length === 0);
    await eventually(() => messages.length === 1);
    provided.dispose();
  });

  it('intentions: a quick fix, chosen from the list', async () => {
    await activateConsumer('intentions');
    const root = shop({ [ORDER]: `${SHOP[ORDER]}(cart/nope 1)\n` });
    const editor = await visit(root, ORDER, 'cart/no¦pe');
    await offered(editor, 'Create function');
    dispatch(editor, 'intentions:show');
    const list = await overlayWith(editor, 'Create function');
    document.body.append(list);
    [...list.querySelectorAll('li span')]
      .find((item) => item.textContent.includes('Create function'))
      .click();
    await eventually(() => atom.workspace.getActiveTextEditor() !== editor);
    list.remove();
    expect([sources(root)[CART], notices()]).toEqual([`${SHOP[CART]}(defn nope [arg1]\n  )\n`, []]);
  });

  it('pulsar-hover: documentation, and the signature as a call is typed', async () => {
    await activateConsumer('pulsar-hover');
    const editor = focus(await visit(shop(), ORDER, 'cart/to¦tal'));
    dispatch(editor, 'pulsar-hover:toggle');
    await overlayWith(editor, 'shop.cart/total');
    editor.moveToBottom();
    for (const key of '(cart/total ') editor.insertText(key);
    expect((await overlayWith(editor, '(total [items tax])')).textContent).not.toContain('shop.cart');
  });

  it('pulsar-find-references: the panel', async () => {
    await activateConsumer('pulsar-find-references');
    const root = shop();
    atom.project.setPaths([root]);
    // Its panel needs a Git repository or none, and its scroll bar a canvas.
    spyOn(atom.project, 'getRepositories').and.returnValue([]);
    atom.config.set('pulsar-find-references.editorDecoration.delay', 600_000);
    dispatch(focus(await visit(root, ORDER, 'cart/to¦tal')), 'pulsar-find-references:show-panel');
    const panel = await eventually(() => atom.workspace.getPaneItems().find((item) => item.references));
    expect(panel.references.map(({ uri }) => path.relative(root, uri)).sort()).toEqual([CART, ORDER, REPORT]);
    await eventually(() => panel.element.textContent.includes('report.clj'));
  });

  it('pulsar-code-format: the file and a selection, with the cursor where it was', async () => {
    await activateConsumer('pulsar-code-format');
    const editor = await visit(
      shop({ [ORDER]: '(ns shop.order)\n( inc 1 )\n( dec 2 )\n' }),
      ORDER,
      '( «dec 2» )',
    );
    await dispatch(editor, 'pulsar-code-format:format-code');
    expect(markedText(editor)).toBe('(ns shop.order)\n( inc 1 )\n(«dec 2»)\n');
    placeCursor(editor, 'in¦c');
    await dispatch(editor, 'pulsar-code-format:format-code');
    expect([markedText(editor), notices()]).toEqual(['(ns shop.order)\n(in¦c 1)\n(dec 2)\n', []]);
  });

  it('pulsar-refactor: the preview, its reasons, and its settings to save and to undo', async () => {
    const root = shop();
    const editor = await visit(root, CART, 'defn to¦tal');
    const { miniEditor, element, confirm } = await openRenameDialog(editor);
    atom.config.set('pulsar-refactor', { saveAfterEditInOpenBuffers: true, offerUndoNotification: true });
    miniEditor.setText('a b');
    await eventually(() => element.textContent.includes('"a b" is not a name'));
    miniEditor.setText('grand');
    await eventually(() => element.textContent.includes('Would rename 3 instances in 3 files'));
    expect([sources(root), notices()]).toEqual([SHOP, []]);

    await confirm('grand');
    expect([onDisk(root), notices()]).toEqual([
      replacedIn(SHOP, 'total', 'grand'),
      [jasmine.stringMatching(/^Rename succeeded/)],
    ]);
    await symbolsIn(editor);
    press('Undo');
    await eventually(() => !editor.isModified());
    expect([onDisk(root), editor.getText()]).toEqual([SHOP, SHOP[CART]]);
  });
});
