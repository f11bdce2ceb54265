#include "base/scan.hpp"

#include <algorithm>

#include "base/strings.hpp"

namespace judge {
namespace {

bool in_word(unsigned char letter) { return std::isalnum(letter) || letter == '_' || letter > 127; }

size_t end_of_word(std::string_view source, size_t at) {
  const bool number = std::isdigit(static_cast<unsigned char>(source[at]));
  while (at < source.size() && (in_word(source[at]) || (number && source[at] == '\''))) ++at;
  return at;
}

// The first `stop` or line end from `at` that no backslash escapes.
size_t unescaped(std::string_view source, size_t at, char stop) {
  while (at < source.size() && source[at] != stop && source[at] != '\n') {
    const bool escape = stop == '\n' ? source.substr(at, 2) == "\\\n" : source[at] == '\\';
    at += escape ? 2 : 1;
  }
  return std::min(at, source.size());
}

size_t just_after(std::string_view source, std::string_view closer, size_t from) {
  const size_t found = source.find(closer, from);
  return found == std::string_view::npos ? source.size() : found + closer.size();
}

}  // namespace

std::string code_only(std::string_view source, Syntax syntax) {
  std::string code(source);
  const auto blank = [&](size_t from, size_t to) {
    for (size_t i = from; i < to; ++i) code[i] = code[i] == '\n' ? '\n' : ' ';
    return to;
  };
  for (size_t at = 0; at < source.size();) {
    const std::string_view rest = source.substr(at);
    const bool python = syntax == Syntax::python;
    if (rest.starts_with(python ? "#" : "//")) {
      at = blank(at, unescaped(source, at, '\n'));
    } else if (syntax != Syntax::cpp && (rest.starts_with("\"\"\"") || rest.starts_with("'''"))) {
      at = blank(at, just_after(source, rest.substr(0, 3), at + 3));
    } else if (!python && rest.starts_with("/*")) {
      at = blank(at, just_after(source, "*/", at + 2));
    } else if (rest[0] == '"' || rest[0] == '\'') {
      at = blank(at + 1, unescaped(source, at + 1, rest[0])) + 1;
    } else if (in_word(rest[0])) {
      const size_t stop = end_of_word(source, at);
      const std::string word(source.substr(at, stop - at));
      at = stop;
      if (syntax == Syntax::cpp && is_among(word, "R LR uR UR u8R") &&
          source.substr(at, 1) == "\"") {
        const std::string delimiter(source.substr(at + 1, source.find('(', at) - at - 1));
        at = blank(at, just_after(source, ")" + delimiter + "\"", at + 1));
      }
    } else {
      ++at;
    }
  }
  return code;
}

bool is_word(const std::string& token) { return !token.empty() && in_word(token[0]); }

Strings tokens_of(std::string_view code) {
  Strings tokens;
  for (size_t at = 0; at < code.size();) {
    const size_t stop = std::max(end_of_word(code, at), at + 1);
    if (!contains(kSpaces, code.substr(at, 1))) tokens.emplace_back(code.substr(at, stop - at));
    at = stop;
  }
  return tokens;
}

}  // namespace judge
