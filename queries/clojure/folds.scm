; lib/highlighting/folds.ts starts each fold at its opener and joins runs of comment lines.

[
  (list_lit)
  (anon_fn_lit)
  (vec_lit)
  (map_lit)
  (ns_map_lit)
  (set_lit)
  (read_cond_lit)
  (splicing_read_cond_lit)
  (str_lit)
  (regex_lit)
  (dis_expr)
  (comment)
] @fold
