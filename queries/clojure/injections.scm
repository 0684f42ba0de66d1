; The built-in injections. docs/injections.md describes the captures and directives.
;
; Metadata, comments and discards are named nodes, so the anchors have to step over them.


; JAVASCRIPT
; ==========
; The template parser reads Clojure's escapes itself, so they are left in.

; (js* "…") and `(~'js* "…")
(list_lit
  open: _
  . [(comment) (dis_expr)]*
  . value: [
      (sym_lit !namespace name: (sym_name) @_head)
      (unquoting_lit value: (quoting_lit value: (sym_lit !namespace name: (sym_name) @_head)))
    ]
  . [(comment) (dis_expr)]*
  . value: (str_lit value: (str_content) @injection.content)
  (#eq? @_head "js*")
  (#set! injection.language "javascript-template")
  (#set! injection.include-children)
  (#set! injection.hint "js*"))

(anon_fn_lit
  open: _
  . [(comment) (dis_expr)]*
  . value: (sym_lit !namespace name: (sym_name) @_head)
  . [(comment) (dis_expr)]*
  . value: (str_lit value: (str_content) @injection.content)
  (#eq? @_head "js*")
  (#set! injection.language "javascript-template")
  (#set! injection.include-children)
  (#set! injection.hint "js*"))

; (list 'js* "…"), in a list or a #(…)
(_
  open: "("
  . [(comment) (dis_expr)]*
  . value: (sym_lit name: (sym_name) @_builder)
  . [(comment) (dis_expr)]*
  . value: (quoting_lit value: (sym_lit !namespace name: (sym_name) @_head))
  . [(comment) (dis_expr)]*
  . value: (str_lit value: (str_content) @injection.content)
  (#any-of? @_builder "list" "list*")
  (#eq? @_head "js*")
  (#set! injection.language "javascript-template")
  (#set! injection.include-children)
  (#set! injection.hint "js*"))


; C++
; ===

; jank's (native/raw "…") and (cpp/raw "…")
(list_lit
  open: _
  . [(comment) (dis_expr)]*
  . value: (sym_lit namespace: (sym_ns) @_namespace name: (sym_name) @_head)
  . [(comment) (dis_expr)]*
  . value: (str_lit value: (str_content) @injection.content)
  (#any-of? @_namespace "native" "cpp")
  (#eq? @_head "raw")
  (#set! injection.language "cpp")
  (#set! injection.hint "/raw"))


; REGEXES
; =======

; A regex of plain characters has nothing to colour, and gets no layer.
((regex_content) @injection.content
  (#match? @injection.content "[\\\\()\\[.^$|*+?{]")
  (#set! injection.language "java-regex")
  (#set! injection.hint "#\""))
