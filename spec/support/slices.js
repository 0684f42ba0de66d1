// Pulsar means to parse in slices of 3 ms, but up to 1.132 its time limit never takes effect. This makes it do so,
// and has every such parse wait for at least one turn, however short the text.
const path = require('path');
const { sourceDir } = require('./headless-pulsar');

/** Pulsar resumes a parse after its file has closed. This package guards against that; other grammars are spared. */
function afterClosing({ language }) {
  if (language.types.includes('invalid_escape'))
    throw new Error('A parse went on with a parser that was freed');
  return new Promise(() => {});
}

function forceSlices() {
  const { prototype } = require(path.join(sourceDir, 'src', 'web-tree-sitter')).Parser;
  const { parse } = prototype;
  const limits = new WeakMap();

  prototype.setTimeoutMicros = function (micros) {
    limits.set(this, micros && { milliseconds: micros / 1000, hasWaited: false });
  };
  prototype.parse = function (text, old, options) {
    const limit = limits.get(this);
    if (!limit) return parse.call(this, text, old, options);
    if (this[0] === 0) return afterClosing(this);
    const deadline = performance.now() + limit.milliseconds;
    const progressCallback = () => performance.now() > deadline;
    limit.tree ??= parse.call(this, text, old, { ...options, progressCallback });
    if (limit.tree && limit.hasWaited) return limit.tree;
    limit.hasWaited = true;
    // Pulsar knows a pause by this message.
    throw new Error('Parsing failed');
  };
}

module.exports = { forceSlices };
