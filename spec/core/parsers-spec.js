const { grammars, withSource } = require('../support/core');

const r = String.raw;

function treeOf(grammar, text) {
  const tree = grammars[grammar].parse(text);
  const shape = tree.rootNode.toString();
  tree.delete();
  return shape;
}

const childrenOf = (text) =>
  withSource(text, ({ root }) =>
    root.firstChild.children.map((child, i) => `${root.firstChild.fieldNameForChild(i)} ${child.type}`),
  );

const elementsOf = (text) =>
  withSource(text, ({ root }) =>
    root.hasError
      ? 'error'
      : root.firstChild.childrenForFieldName('value').map((form) => `${form.type} ${form.text}`),
  );

describe('the Clojure parser', () => {
  it('gives strings and regexes quotes and a content node', () => {
    expect(childrenOf('"a"')).toEqual(['open "', 'value str_content', 'close "']);
    expect(childrenOf('#"a"')).toEqual(['marker #', 'open "', 'value regex_content', 'close "']);
    expect(childrenOf('""')).toEqual(['open "', 'close "']);
    expect(childrenOf('#""')).toEqual(['marker #', 'open "', 'close "']);
  });

  it('has escapes as nodes inside the content', () => {
    expect(treeOf('clojure', r`"a\n\q"`)).toBe(
      '(source (str_lit value: (str_content (escape_sequence) (invalid_escape))))',
    );
  });

  it('takes no character literal for a delimiter', () => {
    expect(elementsOf(r`[\" \( \; \\ #"dir\\" :end]`)).toEqual([
      ...[r`\"`, r`\(`, r`\;`, '\\\\'].map((text) => `char_lit ${text}`),
      r`regex_lit #"dir\\"`,
      'kwd_lit :end',
    ]);
  });

  it("reads ClojureCLR's barred names whole, and other bars as letters", () => {
    const names = [
      '|List`1[Int32]|',
      '|A`2[B, C`1[D[]]]|.',
      'System.|List`1[A]|/Empty',
      'A/|b c|',
      'a|`1[B]|c',
      '|a (b) c|',
      '|A.B, Lib, Version=1.0|',
      '|>',
      'a',
      '|>',
      '||',
      'b',
      '||',
      '|',
      'c',
      '|',
      'i|j',
      'j|i',
      '|x|',
      '|y|',
      '|open',
      'cpp/|',
    ];
    expect(elementsOf(`[${names.join(' ')} :|a b| ::n/|c[]|]`)).toEqual([
      ...names.map((name) => `sym_lit ${name}`),
      'kwd_lit :|a b|',
      'kwd_lit ::n/|c[]|',
    ]);
    expect(elementsOf('[[|a] [b|] |c\nd| |e "f|"]').length).toBe(6);
  });

  it('reads stacked discards', () => {
    expect(elementsOf('{:host "a" #_#_ :port 81 :tls true}')).toEqual([
      'kwd_lit :host',
      'str_lit "a"',
      'kwd_lit :tls',
      'bool_lit true',
    ]);
  });

  it('does not take a discarded form for the first value of a collection', () => {
    const firstValue = (text) =>
      withSource(text, ({ root }) => root.firstChild.childForFieldName('value').text);
    expect(['(#_a b)', '[#_a b]'].map(firstValue)).toEqual(['b', 'b']);
  });

  it('reads Clojure 1.12', () => {
    expect(elementsOf('[float/3 File/.getName ^[int] Math/abs]')).toEqual([
      'sym_lit float/3',
      'sym_lit File/.getName',
      'sym_lit ^[int] Math/abs',
    ]);
    expect(treeOf('clojure', '(defn size [^float/3 cube] (^[int] Math/abs (alength cube)))')).toContain(
      '(meta_lit value: (vec_lit',
    );
  });

  it('reads unusual tokens', () => {
    expect(elementsOf('(let[größe 2]:λ, :/ clojure.core//)')).toEqual([
      'sym_lit let',
      'vec_lit [größe 2]',
      'kwd_lit :λ',
      'kwd_lit :/',
      'sym_lit clojure.core//',
    ]);
  });

  it('keeps prefixes with their collections', () => {
    const types = elementsOf('[#{7} #(dec %) #:shop {:id 4} #? (:cljs :web :clj :jvm) ^:raw (go)]').map(
      (form) => form.split(' ')[0],
    );
    expect(types).toEqual(['set_lit', 'anon_fn_lit', 'ns_map_lit', 'read_cond_lit', 'list_lit']);
  });

  it('keeps every sibling of a long collection, in order', () => {
    const numbers = Array.from({ length: 200 }, (_, index) => index);
    expect(elementsOf(`[${numbers.join(' ')}]`)).toEqual(numbers.map((number) => `num_lit ${number}`));
  });

  for (const text of ['\ufeff(a)', '"a\0b"', '#"\0"', '; \0 )\n(a \0)', '#"a\\\nb"', '"😀" \\λ']) {
    it(`accepts ${JSON.stringify(text)}`, () => expect(treeOf('clojure', text)).not.toMatch(/ERROR|MISSING/));
  }

  it('stops at the end of a text that ends in the middle of a form', () => {
    for (const text of ['^:a', '^:a\0', "'", '#_', '(a ;', '#', '\\'])
      expect(treeOf('clojure', text)).toMatch(/ERROR|MISSING/);
  });

  it('loses no more than the quote to a string that is never closed', () => {
    expect(treeOf('clojure', '"\n(def a 1)')).toMatch(/^\(source \(ERROR.*\) \(list_lit /);
  });
});

describe('the template parser', () => {
  const templates = r`
    var ~{}
    ~{}.~{} = ~{name}[~{}]
    function ~{}(~{}, ~{}) { ~{} ~{} }
    for (const ~{} of ~{}) {\n~{}\n}
    ({~{}: ~{}, ~{}})
    ~~{} + get~{}Name
    \"a\\\"b\" + 'c\"d\\\\'
    a = 1\nb = 2
    a\n  ? b\n  : c
    // note\nreturn
    /\\d\\/[\\]/]/g.test(~{})
    x\t=\t1`;
  for (const text of [...templates.trim().split(/\n\s*/), '`a${b}\\n~{}`']) {
    it(`parses ${text}`, () => expect(treeOf('jsTemplate', text)).not.toMatch(/ERROR|MISSING/));
  }

  it('ends a statement and a comment at an escaped line break', () => {
    expect(treeOf('jsTemplate', r`a\nb // c\nd`).match(/expression_statement/g).length).toBe(3);
  });
});

describe('the regex parser', () => {
  const cases = [
    ['[]a]', '(character_class (literal) (literal))'],
    ['[a-z&&[^b]]', '(character_class (range) (intersection) (character_class (negation) (literal)))'],
    [r`\Q(\\E+`, '(quotation) (quantifier)'],
    [r`\Q(`, '(quotation)'],
    [r`\c\q`, '(character_escape) (literal)'],
    ['(?x)#(', '(inline_flags) (comment)'],
    ['((?x))#', '(group open: (group_open) (inline_flags)) (literal)'],
    ['(?<=a)', '(lookaround open: (group_open) (literal))'],
  ];
  for (const [text, shape] of cases)
    it(`parses ${text}`, () => expect(treeOf('javaRegex', text)).toBe(`(pattern ${shape})`));
});
