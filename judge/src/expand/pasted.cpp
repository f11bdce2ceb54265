#include "expand/pasted.hpp"

#include <algorithm>

#include "base/decode.hpp"
#include "base/files.hpp"
#include "base/scan.hpp"
#include "base/strings.hpp"

namespace judge {
namespace {

// Python's own rule: a comment on one of the first two lines may name the encoding.
bool names_its_encoding(const std::string& python) {
  const std::string head = lower_case(python.substr(0, python.find('\n', python.find('\n') + 1)));
  return (contains(head, "coding:") || contains(head, "coding=")) && !contains(head, "utf");
}

// Those in comments and literals stay.
std::string with_plain_spaces_in_code(const std::string& text, Syntax syntax) {
  const std::string code = code_only(text, syntax);
  const std::pair<std::string_view, const char*> spaces[] = {
      {"\u00a0", " "}, {"\u2002", " "}, {"\u2003", " "}, {"\u2009", " "}, {"\u202f", " "},
      {"\u3000", " "}, {"\u200b", ""},  {"\u200c", ""},  {"\ufeff", ""}};
  std::string plain;
  for (size_t at = 0; at < text.size(); ++at) {
    plain += text[at];
    if (static_cast<unsigned char>(code[at]) < 128) continue;
    for (const auto& [odd, usual] : spaces) {
      if (code.compare(at, odd.size(), odd) != 0) continue;
      plain.replace(plain.size() - 1, 1, usual);
      at += odd.size() - 1;
      break;
    }
  }
  return plain;
}

}  // namespace

std::string clean_pasted(std::string text, const fs::path& file, Strings& notes) {
  const std::optional<Syntax> syntax = syntax_of(file);
  if (!syntax || std::ranges::all_of(text, [](unsigned char byte) { return byte < 128; }))
    return text;
  // C and C++ take any bytes, and print a literal as it was saved.
  if (syntax != Syntax::cpp && !is_utf8(text) &&
      !(syntax == Syntax::python && names_its_encoding(text))) {
    text = from_gbk(text);
    add_once(notes, shown(file) + (is_utf8(text) ? " was read as GBK" : " is not UTF-8") +
                        "; save it as UTF-8 before you submit it");
  }
  std::string plain = with_plain_spaces_in_code(text, *syntax);
  if (plain != text)
    add_once(notes, shown(file) +
                        " has no-break or other unusual spaces in its code, which were read "
                        "as plain ones; the online judge may refuse them");
  return plain;
}

}  // namespace judge
