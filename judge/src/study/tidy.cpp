#include "study/tidy.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "expand/source_text.hpp"

namespace judge::study {
namespace {

size_t end_of_line(const std::string& text, size_t at) {
  return std::min(text.find('\n', at), text.size());
}

std::string dedent(std::string& text) {
  size_t least = std::string::npos;
  for (const std::string& line : split(code_only(text, Syntax::python), "\n"))
    least = std::min(least, line.find_first_not_of(kSpaces));
  if (least == 0 || least == text.npos) return "";
  std::string moved;
  for (size_t at = 0; at < text.size(); at = end_of_line(text, at) + 1) {
    const size_t start = std::min({at + least, text.find_first_not_of(" \t", at), text.size()});
    moved += text.substr(start, end_of_line(text, at) + 1 - start);
  }
  text = moved;
  return "removed its indentation";
}

}  // namespace

std::string tidy_copied_code(std::string& text, Syntax syntax) {
  const std::string copied = std::exchange(text, with_plain_spaces(text, syntax));
  Strings edits{text == copied ? "" : "read its unusual spaces as plain ones"};
  edits.push_back(syntax == Syntax::python ? dedent(text) : "");
  std::erase(edits, "");
  return join(edits, ", and ");
}

// Outside a class, a parenthesis belongs to a method, unless it is an annotation's or a record's.
std::string enclose_in_class(std::string& text) {
  const std::string code = code_only(text, Syntax::java);
  const Strings tokens = tokens_of(code);
  bool has_method = false;
  for (size_t i = 0, depth = 0; i < tokens.size(); ++i) {
    depth += (tokens[i] == "{") - (tokens[i] == "}");
    has_method |= depth == 0 && i > 1 && tokens[i] == "(" && !is_among(tokens[i - 2], "@ record");
  }
  if (!has_method) return "";
  size_t start = 0;
  for (const char* word : {"package", "import"}) {
    for (size_t at = find_word(code, word); at != code.npos; at = find_word(code, word, at + 1))
      start = std::max(start, code.find(';', at) + 1);
  }
  // Before Java 16, a class inside another one must be static to have static methods.
  for (size_t at = code.size(), depth = 0; at-- > 0;) {
    depth += (code[at] == '}') - (code[at] == '{');
    if (depth == 0 && code.compare(at, 6, "class ") == 0 &&
        !has(tokens_of(code.substr(at - std::min<size_t>(at, 14), std::min<size_t>(at, 14))),
             "static"))
      text.insert(at, "static ");
  }
  text.insert(start, fmt::format(" class {} {{ ", kOwnClass));
  text += "\n}\n";
  return "put its methods in a class";
}

// The namespace is closed around each include, which so stays inside its #if.
std::string put_in_namespace(std::string& text) {
  const std::string code = code_only(text), open = fmt::format("namespace {} {{\n", kOwnNamespace);
  std::string moved = open;
  long number = 1;  // of the line
  for (size_t at = 0; at < text.size(); at = end_of_line(text, at) + 1) {
    const size_t size = end_of_line(text, at) - at;
    const Strings tokens = tokens_of(code.substr(at, size));
    const auto is = [&](const char* directive) {
      return tokens.size() > 2 && tokens[0] == "#" && tokens[1] == directive;
    };
    number = is("line") ? std::stol(tokens[2]) : number + 1;
    // A comment after the include may go on in the next line.
    const size_t stop = is("include") ? code.find_last_not_of(kSpaces, at + size) + 1 - at : 0;
    if (stop > 0)
      moved += fmt::format("}}\n{}\n{}#line {}\n", text.substr(at, stop), open, number - 1);
    moved += text.substr(at + stop, size - stop) + "\n";
  }
  text = moved + "}\n";
  return "put it in a namespace of its own";
}

std::string rename_clashes(std::string& text, const std::string& errors) {
  Strings names;
  for (const std::string& line : split(errors, "\n")) {
    const Strings parts = split(replaced(replaced(line, "‘", "'"), "’", "'"), "'");
    const bool clashes = contains(line, "error: conflicting types for") ||
                         contains(line, "redeclared as different kind") ||
                         contains(line, "follows non-static declaration");
    if (clashes && parts.size() > 1) add_once(names, parts[1]);
  }
  for (const std::string& name : names) text.insert(0, fmt::format("#define {0} own_{0}\n", name));
  return names.empty() ? "" : "renamed its " + join(names, " and ");
}

}  // namespace judge::study
