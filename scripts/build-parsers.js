// Generates each parser and compiles it to grammars/wasm/.
const { execFileSync, spawnSync } = require('child_process');
const fs = require('fs');
const os = require('os');
const path = require('path');
const { ROOT, PARSERS, STAMP_FILE, wasmPath, currentStamp } = require('./parser-stamp');

const PARSERS_DIR = path.join(ROOT, 'parsers');
const WASI_HEADERS = process.env.WASI_INCLUDE ?? '/usr/include/wasm32-wasi';

// The 0.25 line of tree-sitter is the one that Pulsar runs.
const TOOLS = {
  treeSitter: {
    command: process.env.TREE_SITTER ?? 'tree-sitter',
    version: '0.25.10',
    install: 'cargo install tree-sitter-cli --version 0.25.10 --locked',
  },
  clang: { command: process.env.CLANG ?? 'clang-14', version: '14.', install: 'apt-get install clang-14' },
  linker: { command: process.env.WASM_LD ?? 'wasm-ld-14', version: '14.', install: 'apt-get install lld-14' },
};

function toolProblems() {
  const problems = Object.values(TOOLS).flatMap(({ command, version, install }) => {
    const { error, stdout } = spawnSync(command, ['--version'], { encoding: 'utf8' });
    if (error) return [`${command} is missing. Install it with: ${install}`];
    if (stdout.includes(` ${version}`)) return [];
    return [`${command} is "${stdout.split('\n')[0]}", not version ${version} Install it with: ${install}`];
  });
  if (!fs.existsSync(path.join(WASI_HEADERS, 'stdlib.h'))) {
    problems.push(`${WASI_HEADERS} holds no C headers. Install them with: apt-get install wasi-libc`);
  }
  return problems;
}

const run = (command, args, cwd) => execFileSync(command, args, { cwd, stdio: 'inherit' });

function build(parser, scratch) {
  const sourceDir = path.join(PARSERS_DIR, parser);
  const config = { grammars: [{ name: parser, scope: `source.${parser}` }], metadata: { version: '0.0.0' } };
  fs.writeFileSync(path.join(scratch, 'tree-sitter.json'), JSON.stringify(config));
  run(TOOLS.treeSitter.command, ['generate', '--abi', '15', path.join(sourceDir, 'grammar.js')], scratch);

  const sources = [path.join(scratch, 'src', 'parser.c'), path.join(sourceDir, 'scanner.c')];
  const objects = sources
    .filter((source) => fs.existsSync(source))
    .map((source) => {
      const object = path.join(scratch, `${path.basename(source)}.o`);
      // For size: the lexer is one function, which V8 needs three times the memory to compile at -O2, and is no faster.
      const flags = ['--target=wasm32-unknown-emscripten', '-fPIC', '-Oz', '-D__wasi__', '-DNDEBUG'];
      const includes = ['-isystem', WASI_HEADERS, '-Isrc', '-I', path.join(PARSERS_DIR, 'node_modules')];
      run(
        TOOLS.clang.command,
        [...flags, '-fvisibility=hidden', ...includes, '-c', source, '-o', object],
        scratch,
      );
      return object;
    });

  const entry = `--export=tree_sitter_${parser.replaceAll('-', '_')}`;
  const flags = ['--experimental-pic', '-shared', '--allow-undefined', '--strip-debug', entry];
  fs.mkdirSync(path.dirname(wasmPath(parser)), { recursive: true });
  run(TOOLS.linker.command, [...flags, ...objects, '-o', wasmPath(parser)], scratch);
  fs.chmodSync(wasmPath(parser), 0o644);
}

const problems = toolProblems();
if (problems.length > 0) {
  console.error(['Cannot build the parsers:', ...problems].join('\n  '));
  process.exit(1);
}

// The base grammars' install scripts only compile native bindings, which are not used.
run('npm', ['ci', '--ignore-scripts', '--silent'], PARSERS_DIR);
for (const parser of PARSERS) {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'parser-'));
  try {
    build(parser, scratch);
    console.log(`Built ${path.relative(ROOT, wasmPath(parser))}`);
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
}
const stamps = Object.fromEntries(PARSERS.map((parser) => [parser, currentStamp(parser)]));
fs.writeFileSync(STAMP_FILE, `${JSON.stringify(stamps, null, 2)}\n`);
