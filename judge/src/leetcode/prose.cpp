#include "leetcode/prose.hpp"

#include <algorithm>

#include "base/strings.hpp"

namespace judge::leetcode {
namespace {

constexpr size_t kLongestLabel = 24, kLongestProse = 2000;

// None if the line holds anything else.
std::optional<Literals> values_in(std::string_view line) {
  const Literals values = take_values(line);
  return line.empty() ? std::optional(values) : std::nullopt;
}

bool is_damaged_label(const std::string& word) {
  const bool chinese = word.size() <= 9 && (contains(word, "输") || word.ends_with("入") ||
                                            word.ends_with("出") || contains(word, "预期"));
  return chinese || is_typo(word, "input") || is_typo(word, "output") || is_typo(word, "expected");
}

struct LineOfValues {
  std::string label;  // the one word before them, if any
  Literals values;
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

// The values that stand anywhere in a line. The index in `nums[0]` is none.
Literals values_among(std::string_view text) {
  text = after_item_number(text.substr(0, kLongestProse));
  Literals values;
  for (bool in_word = false; !text.empty();) {
    const std::string_view rest = text;
    if (const auto value = in_word ? std::nullopt : take_value(text)) {
      values.push_back(*value);
    } else {
      in_word = std::isalnum(static_cast<unsigned char>(rest[0])) || (in_word && rest[0] == '[');
      text.remove_prefix(1);
    }
  }
  return values;
}

// It has an example's label, or it gives values to an example's arguments by their names.
bool could_hold_case(const Piece& piece, const Literals& arguments) {
  const std::string line =
      replaced(lower_case(std::string(piece.own.substr(0, kLongestProse))), "：", ":");
  for (const char* label : {"input", "output", "expected", "输入", "输出"}) {
    if (contains(join(split(line, " *_`"), ""), label + std::string(":"))) return true;
  }
  if (arguments.empty() || arguments[0].name.empty()) return false;
  const Literals values = values_among(piece.own);
  return (!piece.values.empty() && piece.values[0].name == arguments[0].name) ||
         std::ranges::all_of(arguments, [&](const Literal& argument) {
           return std::ranges::count(values, argument.name, &Literal::name) > 0;
         });
}

}  // namespace

std::string Unread::named(const std::vector<Example>& examples) const {
  std::vector<std::pair<size_t, size_t>> runs;
  for (const Piece& piece : lines_) {
    if (examples.empty() || !could_hold_case(piece, examples[0].arguments)) continue;
    if (runs.empty() || piece.line > runs.back().second + 1 + piece.after_blank)
      runs.emplace_back(piece.line, 0);
    runs.back().second = piece.line + std::ranges::count(piece.own, '\n');
  }
  Strings texts;
  for (const auto& [first, last] : runs)
    texts.push_back(first < last ? fmt::format("{} to {}", first, last) : std::to_string(first));
  if (runs.empty()) return "";
  return (runs.size() > 1 || runs[0].first < runs[0].second ? "lines " : "line ") +
         join(texts, ", ");
}

bool looks_like_values(std::string_view text, bool in_explanation, const Literals& arguments) {
  const std::optional<LineOfValues> line = take_line(text);
  if (!line) return false;
  if (is_damaged_label(line->label)) return true;
  // A bare number may be anything, such as the page's count of votes.
  if (!in_explanation)
    return std::ranges::any_of(line->values, [](const Literal& value) {
      return !value.name.empty() || contains("[\"", value.text.substr(0, 1));
    });
  const auto same_name = [](const Literal& one, const Literal& other) {
    return one.name.ends_with(other.name);
  };
  const std::optional<LineOfValues> next = take_line(text);
  return !arguments.empty() && !arguments[0].name.empty() &&
         std::ranges::equal(line->values, arguments, same_name) && next && !next->values.empty() &&
         next->values[0].name.empty();
}

}  // namespace judge::leetcode
