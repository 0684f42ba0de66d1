// Random programs that reuse a few names. The generator keeps its own record of what each symbol is bound by.

const NAMES = ['a', 'b', 'when'];

/** `groups` lists, for each local, the offsets of its binding and of its uses. */
function bindingProgram({ below, pick }) {
  let text = '';
  const groups = [];
  const write = (...parts) => parts.forEach((part) => (typeof part === 'string' ? (text += part) : part()));
  const use = (locals, name = pick(NAMES)) => {
    locals[name]?.offsets.push(text.length);
    write(name);
  };
  const declare = (name = pick(NAMES)) => {
    groups.push({ name, offsets: [] });
    return { [name]: groups.at(-1) };
  };

  function expression(locals, depth) {
    const inner =
      (...added) =>
      () =>
        expression(Object.assign({}, locals, ...added), depth + 1);
    const local = (name) => {
      const declared = declare(name);
      return [declared, () => use(declared, Object.keys(declared)[0])];
    };
    const binding = (make) => () => {
      const [first, second] = NAMES.toSpliced(below(3), 1);
      make(...local(first), ...local(second));
    };
    const atoms = [
      () => use(locals),
      () => use(locals),
      () => write(pick(["'a", ':b', '"a"', '#_b 1', "#'a"])),
    ];
    const forms = [
      () => write('(', () => use(locals), ' ', inner(), '\n ', inner(), ')'),
      () => write('[', inner(), ' ', inner(), ']'),
      () => write('`(a ~', () => write('(do ', inner(), ')'), ' b)'),
      () => write('(case ', inner(), ' a ', inner(), ' (a b) 1)'),
      () => write('#?(:clj [', inner(), '] :cljs [', inner(), '])'),
      binding((x, X, y, Y) =>
        write('(let [', X, ' ', inner(), '\n ', Y, ' ', inner(x), ']\n ', inner(x, y), ')'),
      ),
      binding((x, X, y, Y) =>
        write('(if-let [[', X, ' & ', Y, '] ', inner(), ']\n ', inner(x, y), '\n ', inner(), ')'),
      ),
      binding((x, X, y, Y) =>
        write('(for [', X, ' ', inner(), ' :let [', Y, ' ', inner(x), ']]\n ', inner(x, y), ')'),
      ),
      binding((x, X, y, Y) => write('(fn ([', X, '] ', inner(x), ')\n ([_ ', Y, '] ', inner(y), '))')),
      binding((x, X, y, Y) =>
        write('(fn [{:keys [', X, '] :or {', X, ' ', inner(), '}} ', Y, ']\n ', inner(x, y), ')'),
      ),
      binding((x, X, y, Y) => write('(letfn [(', X, ' [', Y, ']\n ', inner(x, y), ')]\n ', inner(x), ')')),
      binding((x, X, y, Y) => write('(reify P (a [', X, '] ', inner(x), ')\n (b [', Y, '] ', inner(y), '))')),
      binding((x, X, y, Y) =>
        write('(try (as-> ', inner(), ' ', X, ' ', inner(x), ')\n (catch E ', Y, ' ', inner(y), '))'),
      ),
    ];
    pick(depth > 2 || (depth > 0 && below(4) === 0) ? atoms : forms)();
  }

  for (let count = 0; count < 2; count++) write(() => expression({}, 0), '\n\n');
  return { text, groups };
}

module.exports = { bindingProgram };
