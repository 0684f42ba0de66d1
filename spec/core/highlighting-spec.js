const { withDocument } = require('../support/core');
const { describeScopeCases } = require('../support/scope-cases');

describe('scopes', () => {
  describeScopeCases((text, file) =>
    withDocument(text, { file, edn: file.endsWith('.edn') }, (document) => document.scopes()),
  );
});
