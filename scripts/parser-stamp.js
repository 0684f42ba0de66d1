// Ties each committed .wasm file to the sources that it was built from, so that tests can tell a stale one
// without the toolchain.
const { createHash } = require('crypto');
const fs = require('fs');
const path = require('path');

const ROOT = path.join(__dirname, '..');
const PARSERS = ['clojure', 'js-template', 'java-regex'];
const STAMP_FILE = path.join(ROOT, 'parsers', 'built.json');

const wasmPath = (parser) => path.join(ROOT, 'grammars', 'wasm', `${parser}.wasm`);

function digest(files) {
  const hash = createHash('sha256');
  for (const file of files.filter((candidate) => fs.existsSync(candidate)))
    hash.update(fs.readFileSync(file));
  return hash.digest('hex');
}

function currentStamp(parser) {
  const sources = [
    `parsers/${parser}/grammar.js`,
    `parsers/${parser}/scanner.c`,
    'parsers/package-lock.json',
    'scripts/build-parsers.js',
  ];
  return { sources: digest(sources.map((file) => path.join(ROOT, file))), wasm: digest([wasmPath(parser)]) };
}

module.exports = { ROOT, PARSERS, STAMP_FILE, wasmPath, currentStamp };
