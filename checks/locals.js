// Compares the symbols that are coloured as locals with those that clj-kondo's analysis calls locals.
const { spawnSync } = require('child_process');
const fs = require('fs');
const { lintAsFrom } = require('../dist/names/lint-as');
const { Document } = require('../dist/standalone/document');
const { loadGrammars } = require('../dist/standalone/languages');
const { readData } = require('../dist/syntax/data');
const { sourceOf } = require('../dist/syntax/nodes');
const { filesFromArguments } = require('./files');

const { CLJ_KONDO = 'clj-kondo', KONDO_CONFIG } = process.env;

/** Locals that no binding is written for. clj-kondo leaves out some, and lists the rest with no name. */
const UNWRITTEN = /^(%|&form|&env)/;

/** By file and `row:column`, the name in each binding and use. */
function analyse(files) {
  const options =
    '{:analysis {:locals true} :output {:format :json} :skip-lint true :auto-load-configs false}';
  const configs = [KONDO_CONFIG, options].flatMap((config) => (config ? ['--config', config] : []));
  const args = ['--cache', 'false', '--config-dir', __dirname, ...configs, '--lint', ...files];
  const { stdout, stderr, error } = spawnSync(CLJ_KONDO, args, { maxBuffer: Infinity, encoding: 'utf8' });
  if (error || !stdout)
    throw new Error(`Cannot run ${CLJ_KONDO}; set CLJ_KONDO. ${error?.message ?? stderr}`);
  const { analysis } = JSON.parse(stdout);
  const places = new Map(files.map((file) => [file, new Map()]));
  for (const local of [...analysis.locals, ...analysis['local-usages']])
    if (local.row)
      places
        .get(local.filename)
        ?.set(`${local['name-row'] ?? local.row}:${local['name-col'] ?? local.col}`, local.name);
  return places;
}

function localsIn(document) {
  const scopes = document.scopes();
  const isLocal = (offset) => scopes[offset]?.includes('variable.other.local.clojure');
  const places = new Set();
  let start = 0;
  document.source.text.split('\n').forEach((line, row) => {
    for (let column = 0; column < line.length; column++)
      if (isLocal(start + column) && !isLocal(start + column - 1)) places.add(`${row + 1}:${column + 1}`);
    start += line.length + 1;
  });
  return places;
}

loadGrammars().then((grammars) => {
  const config = KONDO_CONFIG && fs.readFileSync(KONDO_CONFIG, 'utf8');
  const lintAs = lintAsFrom(config ? readData(sourceOf(grammars.edn.parse(config))) : null);
  const size = { files: 0, lines: 0 };
  const [all, named] = [0, 1].map(() => ({ both: 0, 'only here': 0, 'only clj-kondo': 0 }));
  for (const [file, theirs] of analyse(filesFromArguments(/\.clj[cs]?$/))) {
    const text = fs.readFileSync(file, 'utf8');
    const lines = text.split('\n');
    const document = new Document(grammars, text, { file, lintAs });
    const ours = localsIn(document);
    document.dispose();
    size.files++;
    size.lines += lines.length - 1;
    for (const place of new Set([...ours, ...theirs.keys()])) {
      const side = !theirs.has(place) ? 'only here' : ours.has(place) ? 'both' : 'only clj-kondo';
      const [row, column] = place.split(':');
      const line = lines[row - 1];
      all[side]++;
      // It also lists primitive type hints, with no name.
      if (theirs.has(place) ? theirs.get(place) : !UNWRITTEN.test(line.slice(column - 1))) named[side]++;
      if (side !== 'both')
        console.log(
          `${side} ${file}:${place} ${line.slice(0, column - 1).trimStart()}¦${line.slice(column - 1)}`,
        );
    }
  }
  console.log(size);
  for (const [name, tally] of Object.entries({ all, named })) {
    const agreement = tally.both / (tally.both + tally['only here'] + tally['only clj-kondo']);
    console.log(name, tally, `${(100 * agreement).toFixed(2)}%`);
  }
});
