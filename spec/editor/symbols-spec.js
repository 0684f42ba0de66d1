const { activate, configure, open } = require('../support/editor');

async function symbolsOf(text) {
  const { mainModule } = await activate('symbol-provider-tree-sitter');
  const editor = await open(text);
  return mainModule
    .provideSymbols()
    .getSymbols({ editor, type: 'file', signal: new AbortController().signal });
}

const listed = async (text) =>
  (await symbolsOf(text)).map(({ tag, name, context }) => [tag, name, context].join(' ').trim());

describe('Go to Symbol', () => {
  it('lists each definition once, with its kind', async () => {
    const text = `(ns shop) (def a) (defonce b 1) (defn c []) (defn- d []) (defmacro e []) (deftest f)
      (defmulti g :k) (defmethod g [:x 1] []) (defprotocol P "Doc." (h [x]) (i [x]))
      (defrecord R [] P (h [x])) (deftype T []) (s/def ::j int?) (s/fdef c)`;
    expect(await listed(text)).toEqual([
      'namespace shop',
      'variable a',
      'variable b',
      'function c',
      'function d',
      'macro e',
      'test f',
      'multimethod g',
      'method g [:x 1]',
      'protocol P',
      'method h P',
      'method i P',
      'record R',
      'type T',
      'spec ::j',
      'spec c',
    ]);
  });

  it('looks through metadata, and goes to the name', async () => {
    const [symbol, ...rest] = await symbolsOf('^:shown\n(defn ^:private\n  area "Doc." [^Shape s] 0)');
    expect([symbol.name, symbol.position.serialize(), rest]).toEqual(['area', [2, 2], []]);
  });

  it('looks through reader conditionals', async () => {
    const text =
      '#?(:clj (defn a []) :cljs (defn a [])) #?(:cljs (do (def b))) (def #?(:clj c :cljs c)) (defprotocol P #?(:clj (m [x])))';
    expect(await listed(text)).toEqual([
      'function a',
      'variable b',
      'variable c',
      'protocol P',
      'method m P',
    ]);
  });

  it('takes extra definers', async () => {
    configure('extraDefiners', ['view', 'm/state']);
    expect(await listed('(rum/view a []) (m/state b) (other/state c)')).toEqual(['function a', 'function b']);
  });

  it("takes a top-level def… form, and re-frame's registrations", async () => {
    const text =
      '(defc view [x] x) (defstate db :start 1) (rf/reg-sub ::total f) (deflate data) (defer f) (g (defc h [] 1))';
    expect(await listed(text)).toEqual(['function view', 'variable db', 'handler ::total']);
  });

  it('lists nothing from discards, quotes, templates or mere look-alikes', async () => {
    configure('dimDiscards', false);
    expect(await listed("#_(def a) #_#_(def b) [(def c)] '(def d) `(def e) (default f) (def)")).toEqual([]);
  });
});
