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

// One sign for each value: a bracket for a list, a quote for a string, and so on.
std::string kinds_of(const Literals& values) {
  std::string kinds;
  for (const Literal& value : values)
    kinds += contains("[\"", value.text.substr(0, 1)) ? value.text[0]
             : std::isalpha(value.text[0])            ? 'w'
                                                      : '0';
  return kinds;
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

// It has nothing but values, or it names an argument, or it has values of the kinds that an example
// has. The answer may be on the next line.
bool could_hold_case(const Piece& piece, std::string_view next, const Example& example) {
  if (piece.part == Part::values || piece.own.size() > kLongestProse) return true;
  const bool limits = contains(piece.own, "<=") || contains(piece.own, "≤");
  Literals values = values_among(piece.own), wanted = example.arguments;
  if (values.empty() || (limits && !contains(piece.own, "\""))) return false;
  if (!wanted.empty() && !values[0].name.empty() && values[0].name == wanted[0].name) return true;
  if (!example.answer.empty()) wanted.push_back(example.answer[0]);
  const std::string own = kinds_of(values), both = own + kinds_of(values_among(next));
  size_t at = 0;
  for (const char kind : kinds_of(wanted)) {
    const size_t place = both.find(kind, at);
    if (place == both.npos || (at == 0 && place >= own.size())) return false;
    at = place + 1;
  }
  return true;
}

}  // namespace

std::string Unread::named(const std::vector<Example>& examples) const {
  std::vector<std::pair<size_t, size_t>> runs;
  for (size_t i = 0; i < lines_.size() && !examples.empty(); ++i) {
    const auto& [piece, place] = lines_[i];
    const bool has_next = i + 1 < lines_.size() && lines_[i + 1].first.line == piece.line + 1;
    if (place != Place::after_example &&
        !could_hold_case(piece, has_next ? lines_[i + 1].first.own : "", examples[0]))
      continue;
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
