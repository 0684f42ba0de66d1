const fs = require('fs');
const path = require('path');
const { Document } = require('../../dist/standalone/document');
const { loadGrammars } = require('../../dist/standalone/languages');
const {
  PACKAGE,
  PACKAGE_DIR,
  configure,
  open,
  scopesAt,
  scopesOnScreen,
  settled,
  injectedLanguages,
} = require('../support/editor');
const { describeScopeCases, SAMPLES } = require('../support/scope-cases');

describe('scopes in Pulsar', () => {
  describeScopeCases(async (text, file) => scopesOnScreen(await open(text, file)));

  it('are those of the standalone highlighter, character by character', async () => {
    const grammars = await loadGrammars();
    for (const text of [
      fs.readFileSync(path.join(PACKAGE_DIR, 'examples', 'tour.cljs'), 'utf8'),
      ...SAMPLES,
    ]) {
      const document = new Document(grammars, text, { file: 'a.cljs' });
      const visible = (scopes) =>
        scopes.map((names, offset) => (text[offset] === '\n' ? '' : names.join(' ')));
      expect(visible(scopesOnScreen(await open(text))))
        .withContext(text)
        .toEqual(visible(document.scopes()));
      document.dispose();
    }
  });

  it('are the same for a row that is drawn without the rows above it', async () => {
    const editor = await open('#_(a\n b)\n\'(c\n (d))\n(defn f\n "x\n `y`" [])');
    const scopes = (row) => editor.scopeDescriptorForBufferPosition([row, 2]).getScopesArray();
    expect(scopes(3)).not.toContain('entity.name.function.clojure');
    expect(scopes(1)).toEqual(['source.clojure', 'comment.block.clojure']);
    expect(scopes(6)).toContain('markup.raw.clojure');
  });
});

describe('the highlighting settings', () => {
  const TEXT = '#_(js* "1") (comment (js* "2") 3) (use x) (state conn "Doc." 4)';

  it('take effect in an open editor', async () => {
    const editor = await open(TEXT);
    expect([scopesAt(editor, '1'), scopesAt(editor, 'conn')]).toEqual([
      'source.clojure comment.block.clojure',
      'source.clojure meta.symbol.clojure',
    ]);
    configure('dimDiscards', false);
    configure('dimRichComments', true);
    configure('markDeprecations', false);
    configure('extraDefiners', ['state']);
    await settled(editor);
    expect(scopesAt(editor, '1')).toContain('constant.numeric.js');
    expect(scopesAt(editor, '3')).toBe('source.clojure comment.block.clojure');
    expect(scopesAt(editor, 'comment')).toContain('keyword.control');
    expect(scopesAt(editor, 'use')).toMatch(/keyword.control.clojure$/);
    expect(scopesAt(editor, 'conn')).toContain('entity.global');
    expect(scopesAt(editor, 'Doc')).toContain('string.quoted.docstring');
    expect(injectedLanguages(editor).length).toBe(1);
  });

  it("follow the bundled package's, without writing to the user's configuration", async () => {
    const editor = await open(TEXT);
    atom.config.set('language-clojure.dismissTag', false);
    atom.config.set('language-clojure.commentTag', true);
    atom.config.set('language-clojure.markDeprecations', false);
    await settled(editor);
    expect(scopesAt(editor, '1')).not.toContain('comment');
    expect(scopesAt(editor, '3')).toContain('comment.block');
    expect(scopesAt(editor, 'use')).not.toContain('invalid');
    expect(Object.keys(atom.config.settings[PACKAGE])).toEqual(['languageServer']);
  });

  it("win over the bundled package's once they are set", async () => {
    atom.config.set('language-clojure.dismissTag', false);
    configure('dimDiscards', true);
    expect(scopesAt(await open(TEXT), '1')).toContain('comment.block');
  });
});
