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

// The first of `stops` from `at` that no backslash escapes, on any line.
size_t end_of_block(std::string_view source, size_t at,
                    std::initializer_list<std::string_view> stops) {
  const auto is_next = [&](std::string_view stop) { return source.substr(at).starts_with(stop); };
  while (at < source.size() && std::ranges::none_of(stops, is_next))
    at += source[at] == '\\' ? 2 : 1;
  return std::min(at, source.size());
}

size_t just_after(std::string_view source, std::string_view closer, size_t from) {
  const size_t found = source.find(closer, from);
  return found == std::string_view::npos ? source.size() : found + closer.size();
}

// JavaScript's slash divides after a value, and otherwise starts a regular expression.
bool ends_in_value(std::string_view code) {
  code = code.substr(0, code.find_last_not_of(kSpaces) + 1);
  return !code.empty() && !code.ends_with("return") &&
         (in_word(code.back()) || contains(")]\"'`+-", code.substr(code.size() - 1)));
}

size_t end_of_regex(std::string_view source, size_t at) {
  for (; at < source.size() && source[at] != '/' && source[at] != '\n'; ++at) {
    if (source[at] == '\\') {
      ++at;
    } else if (source[at] == '[') {
      at = unescaped(source, at, ']');
    }
  }
  return std::min(at, source.size());
}

}  // namespace

std::optional<Syntax> syntax_of(const fs::path& source) {
  const std::pair<Syntax, const char*> kinds[] = {{Syntax::cpp, ".cpp .cc .cxx .c++ .c .h .hpp"},
                                                  {Syntax::java, ".java .rs"},
                                                  {Syntax::python, ".py .py3"},
                                                  {Syntax::javascript, ".js .mjs .cjs"},
                                                  {Syntax::go, ".go"}};
  for (const auto& [syntax, extensions] : kinds) {
    if (source.has_extension() && is_among(lower_case(source.extension()), extensions))
      return syntax;
  }
  return {};
}

std::string code_only(std::string_view source, Syntax syntax, bool keeps_literals) {
  std::string code(source);
  const auto blank = [&](size_t from, size_t to) {
    for (size_t i = from; i < to; ++i) code[i] = code[i] == '\n' ? '\n' : ' ';
    return to;
  };
  const auto literal = [&](size_t from, size_t to) {
    return keeps_literals ? to : blank(from, to);
  };
  std::string braces;  // those that are open, with `$` for the `${` of a JavaScript template
  for (size_t at = 0; at < source.size();) {
    const std::string_view rest = source.substr(at);
    const bool python = syntax == Syntax::python;
    if (rest.starts_with(python ? "#" : "//")) {
      const bool continues = syntax == Syntax::cpp;  // over a backslash at the line's end
      at = blank(at, continues ? unescaped(source, at, '\n') : just_after(source, "\n", at));
    } else if (syntax != Syntax::cpp && (rest.starts_with("\"\"\"") || rest.starts_with("'''"))) {
      const size_t stop = std::min(end_of_block(source, at + 3, {rest.substr(0, 3)}) + 3,
                                   source.size()),
                   before = code.find_last_not_of(kSpaces, at - 1);
      const bool is_docstring =
          python &&
          (at == 0 || before == code.npos ||
           (source.find('\n', before) < at && !contains("(,=[+\\", source.substr(before, 1))));
      at = is_docstring ? blank(at, stop) : literal(at, stop);
    } else if (!python && rest.starts_with("/*")) {
      at = blank(at, just_after(source, "*/", at + 2));
    } else if (rest[0] == '`' && syntax == Syntax::go) {
      at = literal(at + 1, std::min(source.find('`', at + 1), source.size())) + 1;
    } else if (syntax == Syntax::javascript &&
               (rest[0] == '`' || (rest[0] == '}' && braces.ends_with('$')))) {
      if (rest[0] == '}') braces.pop_back();
      at = literal(at + 1, end_of_block(source, at + 1, {"`", "${"}));
      if (source.substr(at++).starts_with('$')) {
        braces += '$';
        ++at;
      }
    } else if (rest[0] == '/' && syntax == Syntax::javascript &&
               !ends_in_value(std::string_view(code).substr(0, at))) {
      at = literal(at + 1, end_of_regex(source, at + 1)) + 1;
    } else if (rest[0] == '"' || rest[0] == '\'') {
      at = literal(at + 1, unescaped(source, at + 1, rest[0])) + 1;
    } else if (in_word(rest[0])) {
      const size_t stop = end_of_word(source, at);
      const std::string word(source.substr(at, stop - at));
      at = stop;
      if (syntax == Syntax::cpp && is_among(word, "R LR uR UR u8R") &&
          source.substr(at, 1) == "\"") {
        const std::string delimiter(source.substr(at + 1, source.find('(', at) - at - 1));
        at = literal(at, just_after(source, ")" + delimiter + "\"", at + 1));
      }
    } else {
      if (rest[0] == '{') braces += '{';
      if (rest[0] == '}' && !braces.empty()) braces.pop_back();
      ++at;
    }
  }
  return code;
}

size_t find_word(std::string_view code, std::string_view word, size_t from) {
  size_t at = code.find(word, from);
  while (at != code.npos &&
         ((at > 0 && in_word(code[at - 1])) || end_of_word(code, at) != at + word.size()))
    at = code.find(word, at + 1);
  return at;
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
