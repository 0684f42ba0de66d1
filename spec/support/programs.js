// Generated Clojure, and ways to damage it.

const ATOMS =
  String.raw`a b2 x/y + when let defn cond :k ::n/k 1 -2.5 1/2 nil true \( \) \" \; \\ \space ##Inf % é😀`.split(
    ' ',
  );
const STRINGS = ['""', '"s"', '"( ; ]"', '"q\\"\\\\"', '"two\n   lines"', '#"[)]\\""'];
const BRACKETS = ['( )', '( )', '( )', '[ ]', '{ }', '#{ }', '#( )', '#?( )', '#:n{ }'].map((pair) =>
  pair.split(' '),
);
const PREFIXES = ["'", '`', '@', '~@', '#_', '#js ', '^:m ', '^{:d 1} '];
const GAPS = [' ', ' ', ' ', ' ', '\n', '\n  ', ', ', ' ; note )\n', '\n;; line "\n'];

function form(random, depth) {
  if (depth === 0 || random.chance(0.45)) return random.pick(random.chance(0.2) ? STRINGS : ATOMS);
  const [opener, closer] = random.pick(BRACKETS);
  const prefix = random.chance(0.25) ? random.pick(PREFIXES) : '';
  const edge = () => (random.chance(0.1) ? random.pick(GAPS) : '');
  return prefix + opener + edge() + forms(random, depth - 1, random.below(5)) + edge() + closer;
}

function forms(random, depth, count) {
  let text = '';
  for (let index = 0; index < count; index++) {
    const needsNoGap = text === '' || (/[^\\][)\]}]$/.test(text) && random.chance(0.15));
    text += (needsNoGap ? '' : random.pick(GAPS)) + form(random, depth);
  }
  return text;
}

const program = (random) => forms(random, 3, 1 + random.below(3));

const HEADS = ['f', 'g', 's/h', ':k', '.m', 'or', 'assoc', '(comp f)', "#'f"];
const CALL_GAPS = [' ', ' ', ' ', '\n  ', ' ; note )\n', '\n;; line "\n', ' #_x ', ' #_:clj-kondo/ignore '];
const NAMES = ['n', '^:private n', '^:m n', '^{:private true :d 1} n', 'n "s" {:private true}'];

function call(random, depth, heads) {
  const args = Array.from({ length: random.below(4) }, () => {
    const isCall = depth > 0 && random.chance(0.6);
    return random.pick(CALL_GAPS) + (isCall ? call(random, depth - 1, heads) : form(random, 1));
  });
  const edge = () => (random.chance(0.1) ? random.pick(CALL_GAPS) : '');
  return `${random.chance(0.1) ? '^:m ' : ''}(${edge()}${random.pick(heads)}${args.join('')}${edge()})`;
}

/** Nested calls, strewn with comments, discards and metadata. */
const calls = (random) => call(random, 2, HEADS);

/** The same with threading forms among them, in a definition. */
function definition(random) {
  const body = call(random, 2, [...HEADS, '->', '->', '->>', '->>', 'some->']);
  return `(${random.pick(['def', 'defn', 'defmacro'])} ${random.pick(NAMES)} ${body})`;
}

const SPLINTERS = [
  ...'()[]{}";\\#^\'~@`: \n\0',
  '#_',
  '#"',
  'js*',
  '(js* "',
  '~{',
  '\\"',
  '\r\n',
  '😀',
  '(?x)',
  '\\Q',
  '/*',
];

/** One small edit that may well break the text. */
function mutation(random, text) {
  const start = random.below(text.length + 1);
  const end = Math.min(text.length, start + (random.chance(0.5) ? 0 : random.below(6)));
  return { start, end, text: start === end || random.chance(0.4) ? random.pick(SPLINTERS) : '' };
}

module.exports = { program, calls, definition, mutation };
