; GROUPS
; ======

(group) @meta.group.regexp
(lookaround) @meta.group.assertion.regexp

(group_open) @punctuation.definition.group.begin.regexp
(_ close: ")" @punctuation.definition.group.end.regexp)

((group_open) @entity.name.group.regexp
  (#set! clojure.eachMatch "(?<=^\\(\\?<)\\w+"))

(inline_flags) @keyword.other.flags.regexp
(backreference) @keyword.other.back-reference.regexp


; CHARACTER CLASSES
; =================

(character_class) @constant.other.character-class.set.regexp
"[" @punctuation.definition.character-class.begin.regexp
"]" @punctuation.definition.character-class.end.regexp
(negation) @keyword.operator.negation.regexp
(intersection) @keyword.operator.intersection.regexp
(range) @constant.other.character-class.range.regexp

[(any_character) (class_escape)] @constant.character.character-class.regexp
(property) @constant.character.character-class.property.regexp


; EVERYTHING ELSE
; ===============

(quantifier) @keyword.operator.quantifier.regexp
(alternation) @keyword.operator.or.regexp
(anchor) @keyword.control.anchor.regexp
(character_escape) @constant.character.escape.regexp
(comment) @comment.line.number-sign.regexp

(quotation) @string.other.quoted.regexp

((quotation) @constant.character.escape.regexp
  (#set! clojure.eachMatch "^\\\\Q|\\\\E$"))

(invalid_escape) @invalid.illegal.escape.regexp
