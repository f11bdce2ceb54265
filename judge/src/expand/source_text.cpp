#include "expand/source_text.hpp"

#include "base/decode.hpp"
#include "base/strings.hpp"

namespace judge {

std::string read_source(const fs::path& file, std::int64_t limit) {
  std::string text = read_text(file, limit);
  const std::optional<Syntax> syntax = syntax_of(file);
  if (!syntax || is_text(text)) return text;
  const auto is_high = [](unsigned char byte) { return byte > 127; };
  // The second byte of a letter in GBK may be a backslash, which would continue its comment.
  for (size_t at = text.find("\\\n", 1); at != text.npos; at = text.find("\\\n", at + 1)) {
    if (is_high(text[at - 1])) text[at] = ' ';
  }
  const std::string code = code_only(text, *syntax, true);
  for (size_t at = 0; at < text.size(); ++at) {
    if (is_high(text[at]) && code[at] == ' ') text[at] = '?';
  }
  // C and C++ print a literal as it was saved, and a Python source may name its own encoding.
  const bool takes_any_bytes =
      syntax == Syntax::cpp || (syntax == Syntax::python && contains(text, "coding"));
  if (takes_any_bytes ? text.find('\0') == text.npos : is_text(text)) return text;
  throw Error("{} is not UTF-8 outside its comments; save it as UTF-8", shown(file));
}

std::string with_plain_spaces(const std::string& text, Syntax syntax) {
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

}  // namespace judge
