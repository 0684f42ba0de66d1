const fs = require('fs');
const path = require('path');
const { dispatch, markedText, notices, open } = require('../support/editor');
const { eventually, logWith, service, useEitherServer } = require('../support/language-server');
const {
  CART,
  ORDER,
  SHOP,
  offered,
  onDisk,
  shop,
  sources,
  visit,
} = require('../support/language-server-project');

const active = () => atom.workspace.getActiveTextEditor();
const choose = async (editor, title) => (await offered(editor, title)).selected();
/** The request has been made, and cannot have been answered. */
const underWay = () => new Promise(setImmediate);

const UNTIDY = '(ns shop.order (:require [shop.cart :as cart]))\n(def one 1)\n';
const TEST = 'test/shop/cart_test.clj';

describe('an edit from clojure-lsp', () => {
  useEitherServer();

  describe('for a refactoring', () => {
    it('is one undo step, keeps CRLF, and says so when there is nothing to do', async () => {
      const before = '(ns shop.order)\r\n(cart/total {} 1)\r\n';
      const editor = await visit(shop({ [ORDER]: before }), ORDER, 'ca¦rt/total');
      await dispatch(editor, 'clojure:add-missing-require');
      expect(editor.getText()).toMatch(
        /^\(ns shop.order ?\r\n {2}\(:require\r\n +\[shop.cart :as cart\]\)\)\r\n\(cart/,
      );
      editor.undo();
      expect([editor.getText(), notices()]).toEqual([before, []]);

      editor.setText(UNTIDY);
      await dispatch(editor, 'clojure:clean-ns');
      expect(editor.getText()).toBe('(ns shop.order)\n(def one 1)\n');
      await dispatch(editor, 'clojure:clean-ns');
      expect(notices()).toEqual(['clojure-lsp changed nothing\nNothing to change.']);
    });

    it('is refused after typing, in a file not yet edited and with a second server', async () => {
      const editor = await visit(shop({ [ORDER]: UNTIDY }), ORDER, '¦(ns');
      await visit(shop(), CART);
      const done = dispatch(editor, 'clojure:clean-ns');
      await underWay();
      editor.insertText('; typed\n');
      await done;
      expect([editor.getText(), notices()]).toEqual([
        `; typed\n${UNTIDY}`,
        [jasmine.stringContaining('order.clj was edited while clojure-lsp was working')],
      ]);
    });

    it('that fails in the server gets a likely cause and a way to the log', async () => {
      await dispatch(await visit(shop({ [ORDER]: '(ns shop.order)\n(def' }), ORDER), 'clojure:clean-ns');
      expect(notices()).toEqual([
        jasmine.stringMatching(/bracket or quote without its partner in .*order\.clj/),
      ]);
      await logWith(/Internal error/);
    });
  });

  describe('for a code action', () => {
    const calling = (name) => ({ [ORDER]: `${SHOP[ORDER]}(${name} 1)\n` });

    it('creates a function below the last line, in an editor, with the cursor on it', async () => {
      const root = shop({ ...calling('cart/nope'), [CART]: `${SHOP[CART]}; the end` });
      await choose(await visit(root, ORDER, 'cart/no¦pe'), 'Create function');
      expect([markedText(active()), notices()]).toEqual([
        `${SHOP[CART]}; the end¦\n(defn nope [arg1]\n  )\n`,
        [],
      ]);
      expect(onDisk(root)[CART]).toBe(`${SHOP[CART]}; the end`);
    });

    it('creates a namespace', async () => {
      const root = shop(calling('tax/nope'));
      await choose(await visit(root, ORDER, 'tax/no¦pe'), 'Create namespace');
      expect([onDisk(root)['src/tax.clj'], active().getTitle(), notices()]).toEqual([
        '(ns tax)\n(defn nope [arg1]\n  )\n',
        'tax.clj',
        [],
      ]);
    });

    it('creates a test in a new file or an empty one, and never over unsaved text', async () => {
      const root = shop({ 'test/.keep': '', 'test/shop/order_test.clj': '' });
      await choose(await visit(root, ORDER, 'defn d¦ue'), 'Create test');
      expect(active().getText()).toContain('(deftest due-test');

      const editor = await visit(root, CART, 'defn to¦tal');
      await choose(editor, 'Create test');
      expect([onDisk(root)[TEST], notices()]).toEqual([
        jasmine.stringMatching(/^\(ns shop.cart-test[^]*\(deftest total-test/),
        [],
      ]);
      const test = active();
      test.setText('(ns shop.cart-test)\n');
      await test.save();
      test.getBuffer().append('(def typed 1)\n');
      await choose(editor, 'Create test');
      expect([test.getText(), notices()]).toEqual([
        '(ns shop.cart-test)\n(def typed 1)\n',
        [jasmine.stringMatching(/Save .*cart_test\.clj first/)],
      ]);
    });

    it('is refused if the text has moved since it was offered', async () => {
      const root = shop({ 'test/.keep': '' });
      const editor = await visit(root, CART, 'defn to¦tal');
      const action = await offered(editor, 'Create test');
      editor.getBuffer().insert([1, 0], '\n(defn other [])');
      await action.selected();
      expect([onDisk(root), notices()]).toEqual([SHOP, [jasmine.stringContaining('was edited')]]);
    });
  });

  it('gives a blank file its ns form, unless something has been typed', async () => {
    const root = shop({ 'src/shop/blank.clj': '', 'src/shop/typed.clj': '' });
    await visit(root, CART);
    (await atom.workspace.open(path.join(root, 'src/shop/typed.clj'))).getBuffer().append('; typed');
    const blank = await atom.workspace.open(path.join(root, 'src/shop/blank.clj'));
    expect(await eventually(() => blank.getText())).toBe('(ns shop.blank)');
    expect([sources(root)['src/shop/typed.clj'], notices()]).toEqual(['; typed', []]);
    expect(fs.readFileSync(blank.getPath(), 'utf8')).toBe('');
  });

  describe('for formatting', () => {
    const LOOSE = '(ns shop.order)\n( inc 1 )\n( dec 2 )\n';
    const described = (edits) => edits.map(({ oldRange, newText }) => `${oldRange}${newText}`).reverse();

    it('touches only what changes, in a file or a range', async () => {
      const editor = await visit(shop({ [ORDER]: LOOSE }), ORDER);
      const [first, second] = [1, 2].map((row) => [
        `[(${row}, 1) - (${row}, 2)]`,
        `[(${row}, 7) - (${row}, 8)]`,
      ]);
      expect(described(await service('code-format.file').formatEntireFile(editor))).toEqual([
        ...first,
        ...second,
      ]);
      const range = editor.getBuffer().rangeForRow(2).translate([0, 0], [0, -1]);
      expect(described(await service('code-format.range').formatCode(editor, range))).toEqual(second);
    });

    it("is the package's own where no server runs", async () => {
      const editor = await open('( inc 1)\n( dec 2)\n', 'a.clj');
      const [first, second] = ['[(0, 1) - (0, 2)]', '[(1, 1) - (1, 2)]'];
      expect(described(await service('code-format.file').formatEntireFile(editor))).toEqual([first, second]);
      const range = editor.getBuffer().rangeForRow(1);
      expect(described(await service('code-format.range').formatCode(editor, range))).toEqual([second]);
    });

    it('is refused after typing', async () => {
      const editor = await visit(shop({ [ORDER]: LOOSE }), ORDER);
      const edits = service('code-format.file').formatEntireFile(editor);
      await underWay();
      editor.insertText('; typed\n');
      expect([await edits, notices()]).toEqual([[], [jasmine.stringContaining('was edited')]]);
    });
  });
});
