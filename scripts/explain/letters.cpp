#include "letters.hpp"

#include <fmt/format.h>
#include <utf8proc.h>

#include <stdexcept>

#include "messages.hpp"

namespace explain {
namespace {

Letter letter_for(int point, const std::string& bytes) {
  if (point == ' ') return {point, "␣", 1};
  if (point == '\n') return {point, "\\n", 2};
  if (point == '\t') return {point, "\\t", 2};
  // Controls, other spaces and combining marks take no column of their own.
  const char category = utf8proc_category_string(point)[0];
  const int width = utf8proc_charwidth(point);
  if (width > 0 && category != 'C' && category != 'Z' && category != 'M')
    return {point, bytes, width};
  const std::string name = fmt::format("U+{:04X}", point);
  return {point, name, static_cast<int>(name.size())};
}

}  // namespace

Word decode(const std::string& bytes, const std::string& what, size_t longest) {
  Word word;
  for (size_t at = 0; at < bytes.size();) {
    utf8proc_int32_t point = 0;
    const auto size = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(&bytes[at]),
                                       static_cast<long>(bytes.size() - at), &point);
    // English gives an offset, and Chinese an ordinal.
    if (size <= 0) throw std::runtime_error(say("not_utf8", what, at + (language == Language::zh)));
    if (word.size() == longest) throw std::runtime_error(say("over_limit", what, longest));
    word.push_back(letter_for(point, bytes.substr(at, size)));
    at += size;
  }
  return word;
}

bool in_quotes(const Word& word) {
  const std::u32string_view marks = U"\"'`“”‘’「」＂＇";
  return word.size() > 2 && marks.find(word.front().point) != marks.npos &&
         marks.find(word.back().point) != marks.npos;
}

std::string quoted(const Word& word, int size, bool counts) {
  const bool is_cut = size > (counts ? 24 : 12);
  std::string text;
  for (int i = 0; i < size; ++i) {
    if (!is_cut || i < 5 || i >= size - 5) text += word[i].glyph;
    if (is_cut && i == 5) text += counts ? say("letters_left_out", size - 10) : "...";
  }
  return '"' + text + '"';
}

}  // namespace explain
