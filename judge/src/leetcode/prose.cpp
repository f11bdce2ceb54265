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

// A line's values, and how many words stand around them. A Chinese letter counts as half a word.
struct Contents {
  Literals values{};
  double words = 0;
};

// The index in `nums[0]` is no value.
Contents contents_of(std::string_view text) {
  text = after_item_number(text.substr(0, kLongestProse));
  Contents found;
  for (bool in_word = false; !text.empty();) {
    const auto first = static_cast<unsigned char>(text[0]);
    if (const auto value = in_word ? std::nullopt : take_value(text)) {
      found.values.push_back(*value);
      continue;
    }
    found.words += std::isalpha(first) && !in_word ? 1 : first >= 0xE4 && first <= 0xE9 ? 0.5 : 0;
    in_word = std::isalnum(first) || (in_word && first == '[');
    text.remove_prefix(1);
  }
  return found;
}

// One letter for each value: a list, a string, true or false, or anything else.
std::string kinds_of(const Literals& values) {
  std::string kinds;
  for (const Literal& value : values)
    kinds += contains("[\"", value.text.substr(0, 1)) ? value.text[0]
             : is_among(value.text, "true false")     ? 't'
                                                      : '0';
  return kinds;
}

std::string kinds_of(const Example& example) {
  return kinds_of(example.arguments) + kinds_of(example.answer);
}

bool has_label_with_value(const Piece& piece) {
  const std::string line =
      join(split(replaced(lower_case(std::string(piece.own.substr(0, kLongestProse))), "：", ":"),
                 " *_`"),
           "");
  return std::ranges::any_of(
      split("input: output: expected: 输入: 输出:"), [&](const std::string& label) {
        return contains(line, label) && !contents_of(line.substr(line.find(label))).values.empty();
      });
}

// Such as `a = [6], b = 1 -> 7`: new arguments by their names, and an answer, in no sentence.
bool is_short_example(const Piece& piece, const std::vector<Example>& examples) {
  auto [values, words] = contents_of(piece.own);
  if (words > 1 || values.empty() || kinds_of(values) != kinds_of(examples[0])) return false;
  const std::string answer = lower_case(values.back().name);
  values.pop_back();
  return (answer.empty() || is_among(answer, "ans answer output expected result")) &&
         std::ranges::count(values, "", &Literal::name) == 0 &&
         std::ranges::none_of(examples, [&, &values = values](const Example& each) {
           return std::ranges::equal(values, each.arguments, {}, &Literal::text, &Literal::text);
         });
}

}  // namespace

std::string Unread::named(const std::vector<Example>& examples) const {
  std::vector<std::pair<size_t, size_t>> runs;
  for (const Piece& piece : lines_) {
    if (examples.empty() || !(has_label_with_value(piece) || is_short_example(piece, examples)))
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

bool starts_bare_example(const Piece& piece, const Piece& before, const Example& model) {
  if (piece.values.empty() || !piece.starts_line ||
      (before.part == Part::values && !piece.after_blank))
    return false;
  std::string_view rest = piece.from;
  std::string kinds;
  for (std::optional<LineOfValues> line;
       (line = take_line(rest)) && line->label.empty() && !line->values.empty();)
    kinds += kinds_of(line->values);
  const auto repeats = [&](const std::string& part) {
    return !kinds.empty() && replaced(kinds, part, "").empty();
  };
  const std::string whole = kinds_of(model);
  // A label, a colon or another item may introduce a list of values.
  const bool may_be_item = before.part != Part::text || !before.values.empty() ||
                           before.own.ends_with(':') || before.own.ends_with("：");
  if (repeats(whole)) return !may_be_item || whole.find_first_not_of(whole[0]) != whole.npos;
  if (may_be_item || !piece.after_blank || !piece.values[0].name.empty()) return false;
  const Contents line = contents_of(piece.own);
  return repeats(kinds_of(model.arguments)) || (line.words == 0 && kinds_of(line.values) == whole);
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
