const { withDocument } = require('../support/core');
const { describeScopeCases } = require('../support/scope-cases');

describe('scopes', () => {
  describeScopeCases((text, edn) => withDocument(text, { edn }, (document) => document.scopes()));
});
