; Highlights for Clojure and EDN.
;
; Patterns name one node wherever they can: a pattern that waits for a closer makes tree-sitter visit every
; sibling before it. What depends on context is settled in one pass over the captures, by lib/highlighting/:
;
;   #is? clojure.mode code|data|template   evaluated; quoted or EDN; inside a syntax quote
;   #is? clojure.defines KIND              a list that defines something of that kind
;   #is? clojure.docstring                 a docstring, or its contents
;   #is? clojure.injected                  string contents that another language colours
;   #is? clojure.dimmed                    shown as a comment, with no scope inside
;   #set! clojure.roles                    add the scopes of lib/highlighting/roles.ts, and that of a local
;   #set! clojure.eachMatch "REGEX"        scope each match inside the node
;
; That pass knows only the ancestors that are captured, hence @_IGNORE_.


; COMMENTS
; ========

(comment) @comment.line.semicolon.clojure

([(dis_expr) (list_lit)] @comment.block.clojure
  (#is? clojure.dimmed))


; COLLECTIONS
; ===========

((list_lit) @meta.list.clojure
  (#is? clojure.mode data))

((list_lit) @meta.namespace.clojure
  (#is? clojure.defines namespace))

(vec_lit) @meta.vector.clojure
[(map_lit) (ns_map_lit)] @meta.map.clojure
(set_lit) @meta.set.clojure
(anon_fn_lit) @meta.function.anonymous.clojure
[(read_cond_lit) (splicing_read_cond_lit)] @meta.reader-conditional.clojure

("(" @punctuation.section.expression.begin.clojure (#is-not? clojure.mode data))
(")" @punctuation.section.expression.end.clojure (#is-not? clojure.mode data))
("(" @punctuation.section.list.begin.clojure (#is? clojure.mode data))
(")" @punctuation.section.list.end.clojure (#is? clojure.mode data))

"[" @punctuation.section.vector.begin.clojure
"]" @punctuation.section.vector.end.clojure

("{" @punctuation.section.map.begin.clojure (#is-not? test.childOfType set_lit))
("}" @punctuation.section.map.end.clojure (#is-not? test.childOfType set_lit))
(["#" "{"] @punctuation.section.set.begin.clojure (#is? test.childOfType set_lit))
("}" @punctuation.section.set.end.clojure (#is? test.childOfType set_lit))

("#" @punctuation.section.expression.begin.clojure (#is? test.childOfType anon_fn_lit))
("#" @punctuation.section.map.begin.clojure (#is? test.childOfType ns_map_lit))


; STRINGS AND REGEXES
; ===================

(str_lit) @string.quoted.double.clojure

((str_lit) @string.quoted.docstring.clojure
  (#is? clojure.docstring))

(regex_lit) @string.regexp.clojure

(str_lit open: _ @punctuation.definition.string.begin.clojure)
(str_lit close: _ @punctuation.definition.string.end.clojure)
("#" @punctuation.definition.string.begin.clojure (#is? test.childOfType regex_lit))
(regex_lit open: _ @punctuation.definition.string.begin.clojure)
(regex_lit close: _ @punctuation.definition.string.end.clojure)

((str_content) @markup.raw.clojure
  (#is? clojure.docstring)
  (#is-not? clojure.injected)
  (#set! clojure.eachMatch "`[^`\\r\\n]+`"))

; The lookahead leaves out a link that is inside a code span.
((str_content) @markup.underline.link.clojure
  (#is? clojure.docstring)
  (#is-not? clojure.injected)
  (#set! clojure.eachMatch "\\[\\[[^\\[\\]\\s`\\\\]+\\]\\](?=[^`\\n]*(`[^`\\n]*`[^`\\n]*)*(\\n|$))"))

((escape_sequence) @constant.character.escape.clojure
  (#is-not? clojure.injected))

(invalid_escape) @invalid.illegal.escape.clojure


; ATOMS
; =====

[(num_lit) (sym_val_lit)] @constant.numeric.clojure
(char_lit) @constant.character.clojure
(bool_lit) @constant.language.boolean.clojure
(nil_lit) @constant.language.nil.clojure
(auto_res_mark) @constant.keyword.clojure

((sym_lit) @meta.symbol.clojure
  (#set! clojure.roles))

((kwd_lit) @constant.keyword.clojure
  (#set! clojure.roles))

(kwd_ns) @entity.name.namespace.keyword.clojure

; `js/`, and a class: a name whose last segment has a capital.
((sym_ns) @support.class.clojure
  (#match? @support.class.clojure "^js$|(^|\\.)[A-Z][^.]*$"))

((sym_ns) @entity.name.namespace.clojure
  (#not-match? @entity.name.namespace.clojure "^js$|(^|\\.)[A-Z][^.]*$"))


; READER PREFIXES
; ===============

[(meta_lit) (old_meta_lit)] @meta.metadata.clojure

((syn_quoting_lit) @meta.syntax-quoted.clojure
  (#is? clojure.mode template))

[(quoting_lit) (unquoting_lit) (unquote_splicing_lit) (derefing_lit) (var_quoting_lit) (evaling_lit)
 (tagged_or_ctor_lit)] @_IGNORE_

["^" "#^"] @punctuation.definition.metadata.clojure
["#?" "#?@"] @keyword.control.reader-conditional.clojure
"'" @keyword.operator.quote.clojure
"`" @keyword.operator.syntax-quote.clojure
["~" "~@"] @keyword.operator.unquote.clojure
"@" @keyword.operator.deref.clojure
"#'" @keyword.operator.var.clojure
"#=" @keyword.operator.eval.clojure
"#_" @keyword.operator.discard.clojure
("#" @entity.name.tag.clojure (#is? test.childOfType tagged_or_ctor_lit))


; MISTAKES
; ========

; Only the stray token is marked. An error node can span the rest of the file.
((ERROR) @invalid.illegal.clojure
  (#match? @invalid.illegal.clojure "^[/)\\]}\"]$"))

(ERROR) @_IGNORE_
