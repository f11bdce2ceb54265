#include "leetcode/pieces.hpp"

#include <algorithm>

#include "base/strings.hpp"

namespace judge::leetcode {
namespace {

// Where one label starts another, the longer comes first.
const std::pair<Part, const char*> kLabels[] = {
    {Part::expected, "expected output|expected answer|expected|预期结果|期望输出|预期输出"},
    {Part::input, "last executed input|your input|input|最后执行的输入|输入"},
    {Part::testcase, "testcase|test case|测试用例"},
    {Part::own_answer, "your answer|answer"},
    {Part::output, "output|输出"},
    {Part::heading, "example|示例|样例"},
    {Part::tab, "case"},
    {Part::explanation, "explanation|stdout|解释|说明|标准输出"},
    {Part::prose, "constraints|note|follow-up|follow up|提示|注意|进阶"},
    {Part::ignored, "use testcase|open testcase|diff|添加到测试用例|查看测试用例|差别|差异"}};

// What may stand between a label and its colon.
const Strings kAfterLabel =
    split(" |\t|*|`|#|\u00a0|\u3000|\u200b|0|1|2|3|4|5|6|7|8|9|０|１|２|３|４|５|６|７|８|９", "|");

// Removes an image of HTML or Markdown.
bool take_image(std::string_view& text) {
  const size_t stop = text.find_first_of(text.starts_with("<img") ? ">\n" : ")\n");
  if (stop == text.npos || text[stop] == '\n') return false;
  text.remove_prefix(stop + 1);
  return true;
}

// Removes a label that is followed by a colon, or that ends its line. It may have a number.
std::optional<Part> take_label(std::string_view& text) {
  if (contains("[\"-0123456789", text.substr(0, 1))) return {};
  if ((text.starts_with("<img") || text.starts_with("![")) && take_image(text))
    return Part::ignored;
  const std::string head = lower_case(std::string(text.substr(0, 32)));
  for (const auto& [part, labels] : kLabels) {
    for (const std::string& label : split(labels, "|")) {
      if (!head.starts_with(label)) continue;
      std::string_view rest = text.substr(label.size());
      if (const size_t time = rest.substr(0, 14).find(" ms)");
          rest.starts_with(" (") && time != rest.npos)
        rest.remove_prefix(time + 4);  // as in `Output (4 ms)`
      for (size_t size = 1; size > 0; rest.remove_prefix(size)) {
        size = 0;
        for (const std::string& sign : kAfterLabel) {
          if (rest.starts_with(sign)) size = sign.size();
        }
      }
      const size_t colon = rest.starts_with(':') ? 1 : rest.starts_with("：") ? 3 : 0;
      if (colon == 0 && !rest.empty() && rest[0] != '\n') continue;
      // With no colon, the number in `Output 5` may be its value.
      const std::string_view taken = text.substr(0, text.size() - rest.size());
      if (colon == 0 && part < Part::heading && !taken.ends_with(')') &&
          taken.find_first_of("0123456789") != taken.npos)
        continue;
      text = rest.substr(colon);
      return part;
    }
  }
  return {};
}

std::string_view before(std::string_view text, std::string_view rest) {
  return text.substr(0, text.size() - rest.size());
}

// Literals up to the end of a line or to a label, or else a text.
void take_content(std::string_view& text, Piece& piece) {
  std::string_view rest = text;
  while (std::optional<Literal> value = take_value(rest)) {
    piece.values.push_back(std::move(*value));
    const std::string_view end = rest;
    skip_filler(rest);
    std::string_view next = rest;
    if (!rest.empty() && !contains(before(end, rest), "\n") && !take_label(next)) continue;
    piece.part = Part::values;
    text = end;
    return;
  }
  piece.fault = fault_in_value(rest);
  // The lines of a broken list stay together, and an example may follow on a text's own line.
  size_t stop = before(text, piece.fault).rfind('\n');
  if (stop == text.npos) stop = std::min(text.find('\n'), text.size());
  stop = std::min(stop, find_input_label(text.substr(0, stop), 1));
  text.remove_prefix(stop);
}

}  // namespace

size_t find_input_label(std::string_view text, size_t from) {
  for (size_t at = from; at < text.size(); ++at) {
    std::string_view rest = text.substr(at);
    if (!rest.starts_with("Input") && !rest.starts_with("INPUT") && !rest.starts_with("输入"))
      continue;
    rest.remove_prefix(rest[0] == 'I' ? 5 : std::string_view("输入").size());
    // Between the word and its colon there may be a number, and the marks of HTML or Markdown.
    for (size_t size = 1; size > 0 && !rest.empty(); rest.remove_prefix(size)) {
      size = rest.starts_with("</")       ? rest.substr(0, 12).find('>') + 1
             : rest.starts_with("\u00a0") ? 2
             : rest.starts_with("】") || rest.starts_with("\u3000")
                 ? 3
                 : contains(" \t*_`~#)]0123456789", rest.substr(0, 1));
    }
    if (rest.starts_with(':') || rest.starts_with("：")) return at;
  }
  return text.npos;
}

std::vector<Piece> pieces_of(std::string_view text) {
  std::vector<Piece> pieces;
  for (size_t line = 1;;) {
    const std::string_view end = text;
    skip_filler(text);
    if (text.empty()) break;
    const size_t line_ends = std::ranges::count(before(end, text), '\n');
    Piece piece{Part::text, line += line_ends, pieces.empty() || line_ends > 0, line_ends > 1,
                text};
    std::string_view rest = piece.starts_line ? after_item_number(text) : text;
    if (const std::optional<Part> label = take_label(rest)) {
      std::tie(piece.part, text) = std::pair(*label, rest);
    } else {
      take_content(text, piece);
    }
    piece.own = before(piece.from, text);
    line += std::ranges::count(piece.own, '\n');
    if (piece.part != Part::ignored) pieces.push_back(std::move(piece));
  }
  // These words are also those of prose, and of the editor's tabs.
  for (size_t i = 0; i < pieces.size(); ++i) {
    Part& part = pieces[i].part;
    if (part != Part::testcase && part != Part::own_answer) continue;
    const Part next = i + 1 < pieces.size() ? pieces[i + 1].part : Part::text;
    part = next != Part::values ? Part::text : part == Part::testcase ? Part::input : part;
  }
  return pieces;
}

std::string_view after_item_number(std::string_view text) {
  const size_t digits = text.find_first_not_of("0123456789");
  if (digits == 0 || digits > 3) return text;
  for (const std::string_view sign : {".", ")", "、", "．", "）"}) {
    if (!text.substr(digits).starts_with(sign)) continue;
    std::string_view rest = text.substr(digits + sign.size());
    if (contains("0123456789", rest.substr(0, 1))) break;  // a fraction, or the end
    skip_filler(rest);
    if (!rest.empty() && !contains(text.substr(0, text.size() - rest.size()), "\n")) return rest;
  }
  return text;
}

}  // namespace judge::leetcode
