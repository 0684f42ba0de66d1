; In data nothing is a call, so of Clojure's injections only the regex is left. Tools allow it in their EDN.

((regex_content) @injection.content
  (#match? @injection.content "[\\\\()\\[.^$|*+?{]")
  (#set! injection.language "java-regex")
  (#set! injection.hint "#\""))
