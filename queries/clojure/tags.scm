; The definers are listed in lib/syntax/vocabulary.ts, and users add their own, so no pattern can name them.
; lib/highlighting/tags.ts turns each of these lists that is a definition into a @name with its kind.

(list_lit) @definition

; What stands between a definition and the top level decides whether it counts, and whose it is.

[
  (dis_expr)
  (quoting_lit)
  (syn_quoting_lit)
  (unquoting_lit)
  (unquote_splicing_lit)
  (read_cond_lit)
  (splicing_read_cond_lit)
  (anon_fn_lit)
  (vec_lit)
  (map_lit)
  (set_lit)
  (meta_lit)
] @_IGNORE_
