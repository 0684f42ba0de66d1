(comment) @comment
(str_lit) @string
(regex_lit) @string.regexp
(num_lit) @constant.numeric
(kwd_lit) @constant.keyword
[(nil_lit) (bool_lit) (char_lit)] @constant.language
(list_lit . (sym_lit) @entity.name.function)
["(" ")" "[" "]" "{" "}"] @punctuation
