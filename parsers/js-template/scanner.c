// tree-sitter-javascript's scanner, shown the text with Clojure's escapes read, so that `\n` ends a statement.
#include "tree-sitter-javascript/src/scanner.c"

typedef struct {
  TSLexer view;
  TSLexer *source;
} UnescapingLexer;

static void load_lookahead(UnescapingLexer *self) {
  TSLexer *source = self->source;
  self->view.lookahead = source->lookahead;
  if (source->lookahead != '\\') return;
  source->advance(source, true);
  switch (source->lookahead) {
    case 'n': self->view.lookahead = '\n'; break;
    case 'r': self->view.lookahead = '\r'; break;
    case 't': self->view.lookahead = '\t'; break;
    case 'f': self->view.lookahead = '\f'; break;
    default: self->view.lookahead = source->lookahead;
  }
}

static void advance_unescaping(TSLexer *view, bool skipped) {
  UnescapingLexer *self = (UnescapingLexer *)view;
  self->source->advance(self->source, skipped);
  load_lookahead(self);
}

// The semicolon is empty, and its end is marked before the first escape is read.
static void keep_end(TSLexer *view) {}

// A template is one range.
static bool never_at_range_start(const TSLexer *view) { return false; }

static bool scan_semicolon(TSLexer *lexer, const bool *valid) {
  UnescapingLexer self = {.source = lexer};
  self.view.advance = advance_unescaping;
  self.view.mark_end = keep_end;
  self.view.is_at_included_range_start = never_at_range_start;
  lexer->mark_end(lexer);
  load_lookahead(&self);

  bool scanned_comment = false;
  bool found = scan_automatic_semicolon(&self.view, !valid[LOGICAL_OR], &scanned_comment);
  // No expression goes on with `~`, so in `~{} ~{}` the first placeholder is a whole statement.
  if (found || lexer->lookahead == '~') {
    lexer->result_symbol = AUTOMATIC_SEMICOLON;
    return true;
  }
  return !scanned_comment && valid[TERNARY_QMARK] && lexer->lookahead == '?' && scan_ternary_qmark(lexer);
}

bool tree_sitter_js_template_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
  bool recovering = valid[TEMPLATE_CHARS];
  if (recovering) return false;
  if (valid[AUTOMATIC_SEMICOLON]) return scan_semicolon(lexer, valid);
  return tree_sitter_javascript_external_scanner_scan(payload, lexer, valid);
}

void *tree_sitter_js_template_external_scanner_create(void) { return NULL; }
void tree_sitter_js_template_external_scanner_destroy(void *payload) {}
unsigned tree_sitter_js_template_external_scanner_serialize(void *payload, char *buffer) { return 0; }
void tree_sitter_js_template_external_scanner_deserialize(void *payload, const char *buffer, unsigned length) {}
