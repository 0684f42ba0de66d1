; JavaScript in js* templates, under the scope names of Pulsar's JavaScript grammar.
; For one node the first pattern wins if it is final; a shy one applies only where no other has.


; PLACEHOLDERS
; ============

([(identifier) (property_identifier) (shorthand_property_identifier) (shorthand_property_identifier_pattern)
  (statement_identifier) (placeholder)] @variable.other.placeholder.js
  (#match? @variable.other.placeholder.js "^~\\{[^}]*\\}$")
  (#set! capture.final))


; COMMENTS AND LITERALS
; =====================

((comment) @comment.line.double-slash.js (#match? @comment.line.double-slash.js "^//"))
((comment) @comment.block.js (#match? @comment.block.js "^/\\*"))

((string) @string.quoted.single.js (#match? @string.quoted.single.js "^'"))
((string) @string.quoted.double.js (#not-match? @string.quoted.double.js "^'"))
(template_string) @string.quoted.template.js
(regex) @string.regexp.js

([(string) (template_string)] @punctuation.definition.string.begin.js
  (#set! clojure.eachMatch "^(\\\\\"|['`])"))

([(string) (template_string)] @punctuation.definition.string.end.js
  (#set! clojure.eachMatch "(\\\\\"|['`])$"))

(escape_sequence) @constant.character.escape.js
(template_substitution) @meta.embedded.line.interpolation.js
"${" @punctuation.section.embedded.begin.js
(template_substitution "}" @punctuation.section.embedded.end.js (#set! capture.final))

(number) @constant.numeric.js
[(true) (false)] @constant.language.boolean._TYPE_.js
[(null) (undefined)] @constant.language._TYPE_.js
[(this) (super)] @variable.language._TYPE_.js


; NAMES
; =====

((identifier) @support.class.builtin.console.js
  (#eq? @support.class.builtin.console.js "console")
  (#set! capture.final))

((identifier) @variable.language.arguments.js
  (#eq? @variable.language.arguments.js "arguments")
  (#set! capture.final))

((identifier) @constant.language.infinity.js
  (#any-of? @constant.language.infinity.js "Infinity" "NaN")
  (#set! capture.final))

((identifier) @support.class.builtin.js
  (#match? @support.class.builtin.js "^(Array|BigInt|Boolean|Date|Function|JSON|Math|Number|Object|Promise|Proxy|Reflect|RegExp|String|Symbol|(Weak)?(Map|Set)|(Range|Syntax|Type)?Error)$")
  (#set! capture.final))

((identifier) @support.object.builtin.js
  (#any-of? @support.object.builtin.js "document" "exports" "global" "globalThis" "module" "process" "window")
  (#set! capture.final))

((identifier) @support.function.builtin.js
  (#any-of? @support.function.builtin.js "eval" "isFinite" "isNaN" "parseFloat" "parseInt" "require")
  (#set! capture.final))

(function_declaration name: (_) @entity.name.function.definition.js)
(function_expression name: (_) @entity.name.function.definition.js)
(generator_function_declaration name: (_) @entity.name.function.generator.definition.js)
(method_definition name: (property_identifier) @entity.name.function.method.definition.js)
(class_declaration name: (_) @entity.name.type.class.js)
(new_expression constructor: (identifier) @support.other.class.instance.js)

(formal_parameters (identifier) @variable.parameter.js)
(arrow_function parameter: (_) @variable.parameter.js)
(variable_declarator name: (identifier) @variable.other.assignment.js)
(assignment_expression left: (identifier) @variable.other.assignment.js)
(pair key: (property_identifier) @entity.other.attribute-name.js)
(statement_identifier) @entity.name.label.js

(call_expression function: (identifier) @support.other.function.js)

(call_expression
  function: (member_expression property: (_) @support.other.function.method.js)
  (#set! capture.final))

(member_expression object: (identifier) @support.other.object.js)
(member_expression property: (_) @support.other.property.js)


; KEYWORDS
; ========

["var" "let" "const" "function" "class"] @storage.type._TYPE_.js
["async" "static" "extends" "get" "set"] @storage.modifier._TYPE_.js
["if" "else" "switch" "case"] @keyword.control.conditional._TYPE_.js
["for" "while" "do"] @keyword.control.loop._TYPE_.js
["return" "break" "continue" "throw" "yield" "debugger"] @keyword.control.flow._TYPE_.js
["try" "catch" "finally"] @keyword.control.trycatch._TYPE_.js
["await" "default" "export" "from" "import" "with"] @keyword.control._TYPE_.js
["typeof" "void" "delete"] @keyword.operator.unary._TYPE_.js
["in" "of" "instanceof"] @keyword.operator.expression._TYPE_.js
"new" @keyword.operator.new.js


; OPERATORS
; =========

(ternary_expression ["?" ":"] @keyword.operator.ternary.js (#set! capture.final))
(binary_expression operator: ["+" "-" "*" "/" "%" "**"] @keyword.operator.arithmetic.js)
(unary_expression operator: ["+" "-" "!"] @keyword.operator.unary.js)
["==" "===" "!=" "!=="] @keyword.operator.comparison.js
["<" "<=" ">" ">="] @keyword.operator.relational.js
["&&" "||" "??"] @keyword.operator.logical.js
["&" "|" "^" "~" "<<" ">>" ">>>"] @keyword.operator.bitwise.js
["++" "--"] @keyword.operator.increment.js
"=" @keyword.operator.assignment.js
["+=" "-=" "*=" "/=" "%=" "**=" "&=" "|=" "^=" "<<=" ">>=" ">>>=" "&&=" "||=" "??="] @keyword.operator.assignment.compound.js
"..." @keyword.operator.spread.js
"." @keyword.operator.accessor.js
(optional_chain) @keyword.operator.accessor.optional-chaining.js


; PUNCTUATION
; ===========

"(" @punctuation.definition.begin.bracket.round.js
")" @punctuation.definition.end.bracket.round.js
"[" @punctuation.definition.begin.bracket.square.js
"]" @punctuation.definition.end.bracket.square.js
"{" @punctuation.definition.block.begin.bracket.curly.js
"}" @punctuation.definition.block.end.bracket.curly.js
"=>" @punctuation.function.arrow.js
"," @punctuation.separator.comma.js
":" @punctuation.separator.colon.js
";" @punctuation.terminator.statement.js


; PLACEHOLDERS INSIDE A LONGER TOKEN
; ==================================
; Last, so that the token's own scope opens first.

([(identifier) (property_identifier) (comment) (regex_pattern)] @variable.other.placeholder.js
  (#set! clojure.eachMatch "~\\{[^{}\\s]*\\}"))
