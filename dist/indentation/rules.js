"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.FIXED_STYLE = exports.DEFAULT_STYLE = exports.reachOf = exports.depthOf = exports.DEFAULT_RULES = void 0;
exports.inOrderOfPrecedence = inOrderOfPrecedence;
exports.keyMatches = keyMatches;
const forms_1 = require("../syntax/forms");
const block = (special) => ({ type: 'block', special });
const inner = (depth, argument) => ({ type: 'inner', depth, argument });
const rulesFor = (names, ...specs) => names
    .trim()
    .split(/\s+/)
    .map((key) => ({ key, specs }));
exports.DEFAULT_RULES = [
    ...rulesFor('alt! alt!! comment cond delay do finally future go thread try with-out-str', block(0)),
    ...rulesFor(`binding case cond-> cond->> defstruct doseq dotimes doto extend for go-loop if if-let if-not if-some let let*
     let-routes locking loop match ns struct-map testing when when-first when-let when-not when-some while
     with-local-vars with-open with-precision with-redefs`, block(1)),
    ...rulesFor('are as-> catch condp', block(2)),
    ...rulesFor('ANY DELETE GET HEAD OPTIONS PATCH POST PUT bound-fn context fdef fn rfn use-fixtures', inner(0)),
    ...rulesFor('defprotocol extend-protocol extend-type', block(1), inner(1)),
    ...rulesFor('defrecord deftype proxy', block(2), inner(1)),
    ...rulesFor('letfn', block(1), inner(2, 0)),
    ...rulesFor('reify', inner(0), inner(1)),
    ...rulesFor('def defmacro defmethod defmulti defn defn- defonce defroutes deftest', inner(0)),
    { key: /^def(?!ault)(?!late)(?!er)/, specs: [inner(0)] },
    { key: /^with-/, specs: [inner(0)] },
];
const depthOf = (spec) => (spec.type === 'inner' ? spec.depth : 0);
exports.depthOf = depthOf;
const reachOf = ({ specs }) => Math.max(0, ...specs.map(exports.depthOf));
exports.reachOf = reachOf;
function inOrderOfPrecedence(rules) {
    const vagueness = ({ key }) => Array.isArray(key) ? 0 : key instanceof RegExp ? 3 : (0, forms_1.splitName)(key).namespace ? 1 : 2;
    const text = ({ key }) => (key instanceof RegExp ? key.source : String(key));
    return rules.toSorted((a, b) => (0, exports.reachOf)(b) - (0, exports.reachOf)(a) || vagueness(a) - vagueness(b) || (text(a) < text(b) ? -1 : 1));
}
exports.DEFAULT_STYLE = {
    rules: exports.DEFAULT_RULES,
    argumentIndentation: 'community',
    indentsLineComments: false,
    aliases: new Map(),
    refers: new Map(),
};
exports.FIXED_STYLE = { ...exports.DEFAULT_STYLE, rules: null };
const fits = (pattern, text) => typeof pattern === 'string' ? pattern === text : pattern.test(text);
function keyMatches(key, head, style, namespace) {
    const { namespace: alias, name } = (0, forms_1.splitName)(head);
    const wanted = typeof key === 'string' ? (0, forms_1.splitName)(key) : null;
    const [homePattern, namePattern] = Array.isArray(key)
        ? key
        : [wanted?.namespace ?? null, wanted?.name ?? key];
    if (!fits(namePattern, name))
        return false;
    if (homePattern === null)
        return true;
    const home = alias === null
        ? (style.refers.get(name) ?? namespace().refers.get(name) ?? namespace().name)
        : (style.aliases.get(alias) ?? namespace().aliases.get(alias) ?? alias);
    return home !== null && fits(homePattern, home);
}
