// Text with «marked» parts, the scope that every character of them has, and after `!` one that none has.
// Both tiers run these.
const { unmark } = require('./notation');

const r = String.raw;

const CLOJURE = [
  // Strings and atoms
  [
    '«"»a"',
    'string.quoted.double.clojure punctuation.definition.string.begin.clojure !punctuation.definition.string.end',
  ],
  [
    '"a«"» "«"»',
    'string.quoted.double.clojure punctuation.definition.string.end.clojure !punctuation.definition.string.begin',
  ],
  ['«#"»a"', 'string.regexp.clojure punctuation.definition.string.begin.clojure'],
  ['#"a«"»', 'string.regexp.clojure punctuation.definition.string.end.clojure'],
  [r`"«\n\t\"\\\u00e9\377\0» z"`, 'constant.character.escape.clojure !invalid'],
  [r`"«\q» «\u12» «\400» «\8» «\1»x"`, 'invalid.illegal !constant.character.escape'],
  [r`(def marks [«\"» «\(» «\;» «\\» «\newline» #"dir\\" :end])`, 'constant.character.clojure'],
  [r`(def marks [\" \( \; \\ #"dir\\" «:end»])`, 'constant.keyword.clojure !string !comment'],
  ['[«##Inf» «22/7» «36rZZ» «0xFFN» «-1.5e3M»]', 'constant.numeric.clojure !meta.symbol'],
  ['[«nil» «true»]', 'constant.language'],
  ['(let[«größe» 2]{:λ größe, :/ «clojure.core//»})', 'meta.symbol.clojure'],
  ['(«let»[größe 2]{:λ größe})', 'keyword.control.clojure'],
  ['{«:λ» 1, «:/» 2 «::ui/id» 3}', 'constant.keyword.clojure'],
  ['«; note»\n«#!shebang»', 'comment.line.semicolon.clojure'],
  [r`[«2J» "«\a» «\U»0001F600" #b "«\x»00"]`, 'invalid.illegal'],
  ['[«36rJ» «2»]', 'constant.numeric.clojure !invalid'],
  ['(new «|List`1[Int32]|» ^«|A b|» «c»)', '!punctuation !keyword !constant'],
  // Collections
  ['«#{»1} {2 3}', 'punctuation.section.set.begin.clojure !punctuation.section.map'],
  ['#{{1 2«}»} #:n{:a 1«}»', 'punctuation.section.map.end.clojure'],
  ['«(»a «#(»b))', 'punctuation.section.expression.begin.clojure'],
  ['(ns a«)» (quote a«)»', 'punctuation.section.expression.end.clojure'],
  ["'«(»a)", 'punctuation.section.list.begin.clojure meta.list.clojure'],
  // Definitions
  ['(«def» deficit (deflate defaults 3))', 'keyword.control.clojure !entity.name.function'],
  ['(def «deficit» (deflate defaults 3))', 'entity.global.clojure meta.definition.global.clojure'],
  ['(def deficit («deflate» defaults 3))', 'entity.name.function.clojure !keyword'],
  ['(def deficit (deflate «defaults» 3))', 'meta.symbol.clojure !entity !keyword'],
  ['^:shown\n(«defn» ^:private area "Doc." [^Shape s] 0)', 'keyword.control.clojure !meta.metadata'],
  ['^:shown\n(defn ^:private «area» "Doc." [^Shape s] 0)', 'entity.global.clojure !meta.metadata'],
  ['(defn «^:private» area [])', 'meta.metadata.clojure !entity.global !meta.symbol'],
  ['(defn area [^«Shape» s] (^[«int»] Math/abs s))', 'storage.type.hint.clojure'],
  ['(defn area [^Shape «s»] 0)', 'meta.symbol.clojure !storage !meta.metadata'],
  ['( ; why\n #_old defn #_older ; more\n «f» [])', 'entity.global.clojure'],
  ['(s/defn «f» []) (s/def «::id» int?) (defn #?(:clj «g» :cljs «h») [])', 'entity.global.clojure'],
  ['(defprotocol P («size» [this]))', 'entity.global.clojure !entity.name.function'],
  ['(medley/default «x») (defer «y») (other/ns «z»)', '!entity.global'],
  ['«(ns a)»', 'meta.namespace.clojure'],
  ['(«defc» view [x] x) (do #?(:clj («m/defstate» db)))', 'keyword.control.clojure !entity.name.function'],
  ['(defc «view» [x] x) (defstate «db») (f (rf/reg-sub «::total» g))', 'entity.global.clojure'],
  [
    '(deflate «data» 9) (defer «f») (default «a» 1) (f (defc «v» [] 1)) (reg-user «u») (defc "«s»")',
    '!entity.global',
  ],
  ['(«rf/reg-sub» ::total g) («deflate» data) («defc»)', 'entity.name.function.clojure !keyword'],
  ['(defc view «"D"» [x] x)', 'string.quoted.docstring.clojure'],
  // Locals
  ['(let [when inc] («when» 2))', 'variable.other.local.clojure entity.name.function.clojure !keyword'],
  ['(let [if inc] («if» 2)) (let [when 1]) («when» 2)', 'keyword.control !variable'],
  [
    '(fn «step» [x] x) (letfn [(«time» [])])',
    'entity.name.function.clojure variable.other.local.clojure !keyword',
  ],
  ['(reify P («time» [_]) («use» [_]))', 'entity.name.function.clojure !keyword !invalid !variable'],
  // Docstrings
  [
    '(ns a «"D"») (defn f «"D"» []) (def v «"D"» 1) (defprotocol P «"D"» (m [x] «"D"»))',
    'string.quoted.docstring.clojure string.quoted.double.clojure',
  ],
  ['^:shown\n(defn ^:private area «"Doc."» [^Shape s] 0)', 'string.quoted.docstring.clojure'],
  [
    '(def ^{:doc «"D"»} v 1) (defn f {:doc «"D"»} []) (s/defn g :- Int «"D"» [])',
    'string.quoted.docstring.clojure',
  ],
  [
    '(def v «"x"») (def w «"x"» #_1) (defn f [] «"x"») (defmethod m «"x"» []) (def m {:doc «"x"»})',
    '!string.quoted.docstring',
  ],
  ['(defn f "Use «`a`» or\n «`(b [[c]])`»." [])', 'markup.raw.clojure !markup.underline'],
  ['(defn f "See «[[g]]», `x` and «[[a.b/c]]»." [])', 'markup.underline.link.clojure'],
  ['(str "«`a` [[b]]»")', '!markup'],
  // Heads
  [
    '(«if» a) («when-let» a) («->>» a) («clojure.core/let» a) («do» a) #(«try» %)',
    'keyword.control !entity.name.function',
  ],
  ['(«do» a)', 'storage.control.clojure'],
  ['(«cond->» a) («condp» a)', 'keyword.control.conditional.cond.clojure'],
  [
    '(«map» a) («my/when» a) #(«inc» %) (^:m «go-on»)',
    'entity.name.function.clojure meta.expression.clojure',
  ],
  ['[«if» «map»] (f «if») #?(:clj «map»)', '!keyword !entity'],
  ['(case dir («"up"» «"down"») ({:y 1} :y) 0)', 'string.quoted.double.clojure !entity'],
  ['(case dir ("up" "down") ({«:y» 1} :y) 0)', 'constant.keyword.clojure meta.map.clojure !entity'],
  ['(case x («a» b) 1 («c») 2) (ns n (:import («java.util» Date)))', '!entity'],
  ['(case («f» x) a («g») («h»)) (-> x (case a («g»)))', 'entity.name.function.clojure'],
  ["'(«a» («if» b) ~(«c»)) (quote («d»))", 'meta.symbol.clojure !entity !keyword'],
  ["`(«a» '(b ~(«c»)))", 'entity.name.function.clojure'],
  ['`(f «a» ~b «c»)', 'meta.symbol.syntax-quoted.clojure'],
  ['`(f «a#») ', 'meta.symbol.generated.clojure !meta.symbol.syntax-quoted'],
  ['`(f ~«b» ~(g «c#»))', '!meta.symbol.syntax-quoted !meta.symbol.generated'],
  ['(«use» a) (ns b («:use» c))', 'invalid.deprecated.clojure'],
  ['(«:use» m) (f «use»)', '!invalid'],
  // Conventions
  ['(«str»/join :a)', 'entity.name.namespace.clojure'],
  [':«cart»/total', 'entity.name.namespace.keyword.clojure constant.keyword.clojure'],
  ['(«Math»/abs «js»/NaN «java.io.File»/.getName)', 'support.class.clojure'],
  ['(«.trim» s) (map «File/.getName» files)', 'entity.name.function.method.clojure'],
  ['(«.-length» s)', 'variable.other.property.clojure'],
  ['(«Date.») («Date/new»)', 'entity.name.type.class.constructor.clojure'],
  ['[«js/window»]', 'support.variable.interop.clojure'],
  ['#(f «%» [«%2»] «%&»)', 'variable.parameter.clojure'],
  ['(f «%»)', '!variable'],
  ['(f «*out*» * **)', 'variable.other.dynamic.clojure'],
  ['«#?»(:clj [«#?@»(:clj [])])', 'keyword.control.reader-conditional.clojure'],
  ['«#inst» "2020" «#geo/point» [1]', 'entity.name.tag.clojure'],
  ["«'»a «`»(«~»b «~@»c) «@»d «#'»e", 'keyword.operator'],
  // Discards
  [
    '{:host "a" «#_#_ :port 81» :tls true} [«#_ (old\n call)» kept]',
    'comment.block.clojure !constant !meta.symbol !punctuation !entity',
  ],
  ['{:host "a" #_#_ :port 81 «:tls true»} [#_ (old\n call) «kept»]', '!comment'],
  ['«#_(js* "1 + 2" #"a+" "\\n")»', 'comment.block.clojure !source.js !string !keyword !constant'],
  ['(comment «1»)', 'constant.numeric.clojure !comment'],
  // Templates
  [r`(js* "«typeof ~{} === \"number\"»" v)`, 'source.js'],
  [
    r`(js* «"»typeof ~{}«"» v) (js* «""») (str "«typeof v»") (js* "1" "«2»") [js* "«3»"] (my/js* "«4»")`,
    '!source.js',
  ],
  [r`(js* "«typeof» ~{} === \"number\"" v)`, 'keyword.operator.unary.typeof.js'],
  [r`(js* "typeof ~{} === «\"number\"»" v)`, 'string.quoted.double.js !constant.character.escape'],
  [r`(js* "«\"»a\" + «'»b'")`, 'punctuation.definition.string.begin.js'],
  [r`(js* "'a«\\n»'")`, 'constant.character.escape.js'],
  [
    r`(js* "var «~{}»; «~{}».«~{}» = «~{x}»(~«~{}», '«~{}»', a«~{}») /* «~{}» */")`,
    'variable.other.placeholder.js !keyword !support !punctuation',
  ],
  ['(js* "«;»void 0")', 'punctuation.terminator.statement.js !comment'],
  [r`(js* "// note\n«return» 1")`, 'keyword.control.flow.return.js !comment'],
  ['(js* "«console».log(1)")', 'support.class.builtin.console.js'],
  [
    `(list 'js* "«1»") (list* 'js* "«2»" r) (core/list 'js* "«3»") \`(~'js* "«4»") #(js* "«5»" %) #(list 'js* "«6»" %)`,
    'constant.numeric.js',
  ],
  [`^:m (; a\n #_b ^:n js* ; c\n #_"«x»" ; d\n #_e "1")`, '!source.js'],
  [
    `^:m (; a\n #_b ^:n js* ; c\n #_"x" ; d\n #_e "«1»") (#_a list ; b\n 'js* #_c "«2»")`,
    'constant.numeric.js',
  ],
  [`(f js* "«1»") (list f 'js* "«2»") (js* x "«3»") (vector 'js* "«4»")`, '!source.js'],
  ['(js* "/* open")\n(def «mid» 1)\n(js* "1 + 2")', 'entity.global.clojure !source.js'],
  ['(js* "/* open")\n(def mid 1)\n(js* "«1» + «2»")', 'constant.numeric.js !comment'],
  // Regexes
  [
    r`#"«(?x)\Qa+b\E\p{Alpha}*+(?<!z)\"»"`,
    'string.regexp.clojure !invalid !constant.character.escape.clojure',
  ],
  [r`#"(?x)\Q«a+b»\E"`, 'string.other.quoted.regexp !keyword'],
  [r`#"a«*+»b«{1,2}?»c«?»"`, 'keyword.operator.quantifier.regexp'],
  [r`#"«\p{Alpha}\d.»"`, 'constant.character.character-class'],
  ['#"[a-z«&&»[^b]]"', 'keyword.operator.intersection.regexp'],
  ['#"[«*+(|»]"', 'constant.other.character-class.set.regexp !keyword'],
  ['#"(?<«year»>a)"', 'entity.name.group.regexp'],
  ['#"«(?<!z)»"', 'meta.group.assertion.regexp'],
  [r`#"(a)«\1\k<b>»"`, 'keyword.other.back-reference.regexp'],
  ['#"«(?i)»a"', 'keyword.other.flags.regexp'],
  ['#"(?x) a «# one (»\n b"', 'comment.line.number-sign.regexp'],
  ['#"(?x:a)«#b» (?x)(?-x)«#c»"', '!comment'],
  [r`#"«\y»"`, 'invalid.illegal'],
  // Half-typed code
  ['(defn ^:private «total» [items]\n  (let [a (f items', 'entity.global.clojure'],
  ['error«/»\n(a)«)»', 'invalid.illegal.clojure'],
  ['(js*)\n(def «a» 1)', 'entity.global.clojure'],
  ['(def «a» 1)\n(js* "1 + )\n(def «b» 2)', 'entity.global.clojure !string !invalid'],
  ['(«when» (a [\n(«defn» g [] 1)', 'keyword.control !invalid'],
  ['(let [x (\n(js* "«1»")', 'constant.numeric.js'],
];

const EDN = [
  ['(let [«a» 1] «a»)', '!variable'],
  ['(js* "«1»")', 'string.quoted.double.clojure !source.js'],
  ['(«def» «a» («f» 1))', 'meta.symbol.clojure !keyword !entity'],
  ['«(»a)', 'punctuation.section.list.begin.clojure meta.list.clojure source.clojure.edn'],
  ['{:a «#_(b 1)» 2}', 'comment.block.clojure !constant'],
  ['«#inst» "2020"', 'entity.name.tag.clojure'],
];

const BASILISP = [
  ['[«2J» «-1.5J»]', 'constant.numeric.clojure !invalid'],
  [
    r`["«\a\v\U0001F600\u0001F600\U00e9\n»" #b "«\x00\xfF\q»" #f "«\{»"]`,
    'constant.character.escape.clojure !invalid',
  ],
  [r`["«\x»00 «\U»01 «\{»" #b "«\x»0g"]`, 'invalid.illegal'],
  ['(with [«f» (open p)] «f»)', 'variable.other.local.clojure'],
];

/** `scopesOf(text, file)` gives the scopes of each character. */
function describeScopeCases(scopesOf) {
  for (const [cases, file] of [
    [CLOJURE, 'a.cljs'],
    [EDN, 'a.edn'],
    [BASILISP, 'a.lpy'],
  ]) {
    for (const [marked, wanted] of cases) {
      it(`${JSON.stringify(marked)} in ${file} is ${wanted}`, async () => {
        const { text, selections } = unmark(marked);
        const scopes = await scopesOf(text, file);
        const faults = selections.flatMap(({ start, end }) =>
          scopes.slice(start, end).flatMap((found, index) => {
            const has = (name) => found.some((scope) => `${scope}.`.startsWith(`${name}.`));
            const isRight = (name) => (name[0] === '!' ? !has(name.slice(1)) : has(name));
            return text[start + index] === '\n' || wanted.split(' ').every(isRight)
              ? []
              : `${start + index}: ${found.join(' ')}`;
          }),
        );
        expect(selections.length).toBeGreaterThan(0);
        expect(faults.slice(0, 2)).toEqual([]);
      });
    }
  }
}

module.exports = { describeScopeCases, SAMPLES: CLOJURE.map(([marked]) => unmark(marked).text) };
