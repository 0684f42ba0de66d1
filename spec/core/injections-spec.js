const { compileUserQuery } = require('../../dist/injections/compile');
const { findInjections } = require('../../dist/injections/find');
const { contentTypes } = require('../../dist/injections/query-text');
const { InjectionRules } = require('../../dist/injections/rules');
const { grammars, withDocument, withSource } = require('../support/core');

const r = String.raw;
const compile = (query) => compileUserQuery(query, (text) => grammars.clojure.compile(text));

/** Each injection as its language and the text that the injected parser reads. */
function injected(query, text) {
  const options = { rules: [new InjectionRules(compile(query))], dimDiscards: true, isInstalled: () => true };
  return withSource(text, (source) =>
    [...findInjections(source, { start: 0, end: text.length }, options).values()].map(
      ({ language, ranges }) =>
        `${language}: ${ranges.map((range) => text.slice(range.startIndex, range.endIndex)).join('')}`,
    ),
  );
}

const SET = '(#set! injection.language "x")';

describe('an injection query', () => {
  const cases = [
    [
      'reads escapes',
      `((str_content) @injection.content ${SET})`,
      r`"{\"a\":\n\\1}" #_"no" ""`,
      [r`x: {"a":\1}`],
    ],
    [
      'can keep escapes',
      `((str_content) @injection.content ${SET} (#set! injection.include-children))`,
      r`"\"a"`,
      [r`x: \"a`],
    ],
    [
      'trims with #offset!',
      `((str_lit) @injection.content (#offset! @injection.content 0 1 0 -1) ${SET})`,
      r`"a\"b" ""`,
      ['x: a"b'],
    ],
    [
      'moves by rows',
      `((str_content) @injection.content (#offset! @injection.content 1 -1 -1 9) ${SET})`,
      '"skip\r\nkeep\r\nend"',
      ['x: keep'],
    ],
    [
      'ignores an offset that inverts the range',
      `((str_content) @injection.content (#offset! @injection.content 0 5 0 0) ${SET})`,
      '"ab"',
      ['x: ab'],
    ],
    [
      'captures the language',
      '(vec_lit . (kwd_lit) @injection.language . (str_lit (str_content) @injection.content) (#offset! @injection.language 0 1 0 0))',
      '[:css "a"] [:sql "b"]',
      ['css: a', 'sql: b'],
    ],
    [
      'has #contains?',
      `((str_content) @injection.content (#contains? @injection.content "<" ">") ${SET})`,
      '"a" "<b"',
      ['x: <b'],
    ],
    [
      'has #not-eq?',
      `((str_content) @injection.content (#not-eq? @injection.content "a") ${SET})`,
      '"a" "b"',
      ['x: b'],
    ],
    [
      'injects into comments',
      `((comment) @injection.content (#offset! @injection.content 0 2 0 0) ${SET})`,
      ';;a',
      ['x: a'],
    ],
  ];
  for (const [name, query, text, wanted] of cases)
    it(name, () => expect(injected(query, text)).toEqual(wanted));

  const mistakes = [
    ['; é\n(no_such_node) @injection.content', 2, "Bad node name 'no_such_node'"],
    ['\n\n((str_content) @injection.content\n', 3, 'Bad syntax'],
    [
      `((str_content) @injection.content ${SET})\n((comment) @injection.content\n (#match? @injection.content "("))`,
      3,
      'Invalid regular expression',
    ],
    [
      `; ééééééééé\n((str_content) @injection.content ${SET})\n((comment) @injection.content)`,
      3,
      'names no language',
    ],
    [`((str_content) @x ${SET})`, 1, 'no @injection.content'],
    [
      `((str_content) @injection.content ${SET}\n (#lua-match? @injection.content "a"))`,
      2,
      '#lua-match? is not supported',
    ],
    [`((str_content) @injection.content ${SET}\n (#offset! @injection.content 1))`, 2, 'four whole numbers'],
    [
      `((str_content) @injection.content ${SET}\n (#set! injection.combined))`,
      2,
      'injection.combined is not supported',
    ],
  ];
  for (const [query, line, reason] of mistakes) {
    it(`is refused on line ${line}: ${reason}`, () => {
      expect(() => compile(query)).toThrowMatching(
        (error) => error.line === line && error.message.includes(reason),
      );
    });
  }

  it('tells which nodes it can inject into', () => {
    expect(
      contentTypes('(list_lit (str_lit (str_content)) @a @injection.content) ; (x) @injection.content'),
    ).toEqual(['str_lit']);
    expect(contentTypes('[(comment) (regex_content)] @injection.content')).toEqual([
      'comment',
      'regex_content',
    ]);
    expect(contentTypes('(str_lit value: (_) @injection.content)')).toBeNull();
  });
});

describe('the built-in injections', () => {
  const layersOf = (text) =>
    withDocument(text, {}, ({ layers }) => layers.map(({ host }) => text.slice(host.start, host.end)));

  it('cost no layer for a quote, a docstring or a plain regex', () => {
    expect(layersOf(`'(a 'b) (defn f "Has \`code\`." []) #"plain" #"a+"`)).toEqual(['a+']);
  });

  it('are all found in a large file, where only the places that hold a hint are searched', () => {
    const filler = '(def a "text")\n'.repeat(1000);
    expect(layersOf(`${filler}(js*\n\n "1")${filler}(list 'js* "2") #"3+"${filler}`)).toEqual([
      '1',
      '2',
      '3+',
    ]);
  });
});
