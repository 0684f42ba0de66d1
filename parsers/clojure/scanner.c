// The tokens of strings and regexes. They are scanned here so that error recovery cannot mistake
// code for string text, and so that a quote which is never closed costs one character, not the file.
// Whatever may hold a NUL is here too: a generated lexer can take the end of the text for one, and never stop.
#include "tree_sitter/parser.h"

enum Token {
  OPENING_QUOTE, CLOSING_QUOTE, STRING_TEXT, ESCAPE_SEQUENCE, INVALID_ESCAPE, REGEX_CONTENT, NULS, COMMENT
};

static void advance(TSLexer *lexer) { lexer->advance(lexer, false); }

static bool is_one_of(int32_t c, const char *characters) {
  for (; *characters; characters++) {
    if (c == *characters) return true;
  }
  return false;
}

static bool is_octal(int32_t c) { return c >= '0' && c <= '7'; }

static bool is_hex(int32_t c) { return is_one_of(c, "0123456789abcdefABCDEF"); }

// The reader ends a short octal escape only at whitespace or at a reader macro.
static bool ends_octal_escape(int32_t c) { return is_one_of(c, " \t\n\r\f\v,\";'@^`~()[]{}\\%#"); }

static bool advance_to_closing_quote(TSLexer *lexer) {
  while (lexer->lookahead != '"') {
    if (lexer->lookahead == '\\') advance(lexer);
    if (lexer->lookahead == 0 && lexer->eof(lexer)) return false;
    advance(lexer);
  }
  return true;
}

static enum Token scan_octal_escape(TSLexer *lexer) {
  int value = 0, digits = 0;
  for (; digits < 3 && is_octal(lexer->lookahead); digits++) {
    value = value * 8 + (lexer->lookahead - '0');
    advance(lexer);
  }
  bool complete = digits == 3 || ends_octal_escape(lexer->lookahead);
  return complete && value <= 0377 ? ESCAPE_SEQUENCE : INVALID_ESCAPE;
}

static enum Token scan_escape(TSLexer *lexer) {
  advance(lexer);
  int32_t letter = lexer->lookahead;
  if (is_octal(letter)) return scan_octal_escape(lexer);
  // A line break stays text, so that no token ends between a CR and its LF.
  if (letter == '\r' || letter == '\n') return INVALID_ESCAPE;
  advance(lexer);
  if (letter != 'u') return is_one_of(letter, "trnbf\\\"") ? ESCAPE_SEQUENCE : INVALID_ESCAPE;

  for (int digits = 0; digits < 4; digits++) {
    if (!is_hex(lexer->lookahead)) return INVALID_ESCAPE;
    advance(lexer);
  }
  return ESCAPE_SEQUENCE;
}

static bool scan_nuls(TSLexer *lexer) {
  if (lexer->eof(lexer)) return false;
  while (lexer->lookahead == 0 && !lexer->eof(lexer)) advance(lexer);
  lexer->result_symbol = NULS;
  return true;
}

static bool scan_comment(TSLexer *lexer) {
  while (lexer->lookahead != '\n' && (lexer->lookahead || !lexer->eof(lexer))) advance(lexer);
  if (lexer->lookahead == '\n') advance(lexer);
  lexer->result_symbol = COMMENT;
  return true;
}

bool tree_sitter_clojure_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
  if (valid[NULS] && lexer->lookahead == 0) return scan_nuls(lexer);
  if (valid[COMMENT] && lexer->lookahead == ';') return scan_comment(lexer);

  // During error recovery every token is valid, and a quote is taken to open a string.
  if (valid[OPENING_QUOTE]) {
    if (lexer->lookahead != '"') return false;
    advance(lexer);
    lexer->mark_end(lexer);
    lexer->result_symbol = OPENING_QUOTE;
    return advance_to_closing_quote(lexer);
  }
  if (!valid[CLOSING_QUOTE] || lexer->eof(lexer)) return false;

  if (lexer->lookahead == '"') {
    advance(lexer);
    lexer->result_symbol = CLOSING_QUOTE;
  } else if (valid[REGEX_CONTENT]) {
    advance_to_closing_quote(lexer);
    lexer->result_symbol = REGEX_CONTENT;
  } else if (lexer->lookahead == '\\') {
    lexer->result_symbol = scan_escape(lexer);
  } else {
    while (lexer->lookahead != '"' && lexer->lookahead != '\\' && (lexer->lookahead || !lexer->eof(lexer))) {
      advance(lexer);
    }
    lexer->result_symbol = STRING_TEXT;
  }
  return valid[lexer->result_symbol];
}

void *tree_sitter_clojure_external_scanner_create(void) { return NULL; }
void tree_sitter_clojure_external_scanner_destroy(void *payload) {}
unsigned tree_sitter_clojure_external_scanner_serialize(void *payload, char *buffer) { return 0; }
void tree_sitter_clojure_external_scanner_deserialize(void *payload, const char *buffer, unsigned length) {}
