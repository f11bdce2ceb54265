#include "leetcode/prose.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "leetcode/pieces.hpp"

namespace judge::leetcode {
namespace {

constexpr size_t kLongestLabel = 24;

// None if the line holds anything else.
std::optional<Values> values_in(std::string_view line) {
  const Values values = take_values(line);
  return line.empty() ? std::optional(values) : std::nullopt;
}

bool is_damaged_label(const std::string& word) {
  const bool chinese = word.size() <= 9 && (contains(word, "输") || word.ends_with("入") ||
                                            word.ends_with("出") || contains(word, "预期"));
  return chinese || is_slip(word, "input") || is_slip(word, "output") || is_slip(word, "expected");
}

struct LineOfValues {
  std::string label;  // the one word before them, if any
  Values values;
};

std::optional<LineOfValues> take_line(std::string_view& text) {
  skip_filler(text);
  text = after_item_number(text);
  const std::string line = replaced(std::string(text.substr(0, text.find('\n'))), "：", ":");
  text.remove_prefix(std::min(text.find('\n'), text.size()));
  const auto in_word = [&](size_t at) {
    return std::isalnum(static_cast<unsigned char>(line[at]));
  };
  for (size_t start = 0; start <= std::min(line.size(), kLongestLabel); ++start) {
    const Strings label = split(join(split(line.substr(0, start), ":;*"), ""));
    if (label.size() > 1) break;
    if (start > 0 && in_word(start - 1) && in_word(start)) continue;
    std::string_view rest = std::string_view(line).substr(start);
    if (const auto values = values_in(rest)) return {{join(label, ""), *values}};
    // After a damaged label and its colon, one named value is enough.
    if (label.empty() || line[start - 1] != ':' || !is_damaged_label(label[0])) continue;
    skip_filler(rest);
    if (const auto value = take_value(rest); value && !value->name.empty())
      return {{label[0], {*value}}};
  }
  return {};
}

}  // namespace

bool looks_like_values(std::string_view text, bool in_explanation, const Values& arguments) {
  const std::optional<LineOfValues> line = take_line(text);
  if (!line) return false;
  if (is_damaged_label(line->label)) return true;
  // A bare number may be anything, such as the page's count of votes.
  if (!in_explanation)
    return std::ranges::any_of(line->values, [](const Value& value) {
      return !value.name.empty() || contains("[\"", value.text.substr(0, 1));
    });
  const auto same_name = [](const Value& one, const Value& other) {
    return one.name.ends_with(other.name);
  };
  const std::optional<LineOfValues> next = take_line(text);
  return !arguments.empty() && !arguments[0].name.empty() &&
         std::ranges::equal(line->values, arguments, same_name) && next && !next->values.empty() &&
         next->values[0].name.empty();
}

}  // namespace judge::leetcode
