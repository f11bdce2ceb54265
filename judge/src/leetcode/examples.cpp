#include "leetcode/examples.hpp"

#include <algorithm>
#include <utility>

#include "base/decode.hpp"
#include "base/strings.hpp"
#include "leetcode/prose.hpp"

namespace judge::leetcode {
namespace {

enum class Section { input, output, expected, heading, tab, explanation, prose };

// Where one label starts another, the longer comes first.
const std::pair<Section, const char*> kLabels[] = {
    {Section::expected, "expected output|expected answer|expected|预期结果|期望输出|预期输出"},
    {Section::input, "last executed input|input|最后执行的输入|输入"},
    {Section::output, "output|输出"},
    {Section::heading, "example|示例|样例"},
    {Section::tab, "case"},
    {Section::explanation, "explanation|stdout|解释|说明|标准输出"},
    {Section::prose, "constraints|note|follow-up|follow up|use testcase|提示|注意|进阶"}};

// What may stand between a label and its colon.
const std::string kAfterLabel = " |\t|*|`|\u00a0|\u3000|\u200b",
                  kDigits = "|0|1|2|3|4|5|6|7|8|9|０|１|２|３|４|５|６|７|８|９";

// Removes a label that is followed by a colon, or that ends its line.
std::optional<Section> take_label(std::string_view& text) {
  if (contains("[\"-0123456789", text.substr(0, 1))) return {};
  const std::string head = lower_case(std::string(text.substr(0, 32)));
  for (const auto& [section, labels] : kLabels) {
    for (const std::string& label : split(labels, "|")) {
      if (!head.starts_with(label)) continue;
      std::string_view rest = text.substr(label.size());
      const bool numbered = section == Section::heading || section == Section::tab;
      for (size_t size = 1; size > 0; rest.remove_prefix(size)) {
        size = 0;
        for (const std::string& sign : split(numbered ? kAfterLabel + kDigits : kAfterLabel, "|")) {
          if (rest.starts_with(sign)) size = sign.size();
        }
      }
      const size_t colon = rest.starts_with(':') ? 1 : rest.starts_with("：") ? 3 : 0;
      if (colon == 0 && !rest.empty() && rest[0] != '\n') continue;
      text = rest.substr(colon);
      return section;
    }
  }
  return {};
}

// Removes a list's number, if a label follows it.
void skip_item_number(std::string_view& text) {
  const std::string_view item = after_item_number(text);
  if (std::string_view rest = item; item.size() < text.size() && take_label(rest)) text = item;
}

// The examples of one file, in which bare values at the top belong to `first`.
class Scanner {
 public:
  Scanner(const fs::path& file, Section first)
      : file_(file),
        saved_(read_text(file, kLargestCase)),
        text_(from_gbk(saved_)),
        rest_(text_),
        section_(first),
        answers_only_(first == Section::output) {
    for (skip_filler(rest_); !rest_.empty(); skip_filler(rest_)) {
      const size_t start = offset();
      if (starts_line(start)) skip_item_number(rest_);
      if (const std::optional<Section> label = take_label(rest_)) {
        enter(*label, start);
      } else if (section_ >= Section::heading || !read_value()) {
        skip_line();
      }
    }
    if (text_ != saved_) found.notes.push_back(shown(file) + " is not UTF-8, and was read as GBK");
    close_heading();
    warn_of_own_output();
    if (found.list.empty() && !split(text_).empty()) fail("no example was found");
    for (const Example& example : found.list) {
      for (const Value& value : example.arguments) {
        if (contains(value.text, "\u00a0"))
          add_once(found.notes,
                   shown(file) + " has a no-break space inside a string, which was kept as it is");
      }
    }
  }

  Examples found;

 private:
  void close_heading() {
    if (heading_)
      fail("this heading has no example under it; put `Input:` and `Output:` before its values",
           heading_);
  }

  void enter(Section label, size_t start) {
    found.pasted = true;
    if (label == Section::tab && section_ == Section::explanation && !rest_.starts_with('\n'))
      return;
    // The result panel has a row of tabs, and shows the values of one.
    if (label == Section::tab && section_ == Section::tab) {
      add_once(found.notes, shown(file_) + " has a result panel that shows only one of its cases");
    } else if (label == Section::heading || label == Section::tab) {
      close_heading();
      heading_ = start;
    }
    const bool answered = !found.list.empty() && !found.list.back().answer.empty();
    if (label == Section::expected && answered && !expected_) {
      found.list.back().answer.clear();  // the panel's Output is the user's own
      own_output_ = false;
    } else if (label == Section::input || (answers_only_ && label < Section::heading)) {
      begin_example();
    } else if (label < Section::heading && (found.list.empty() || answered)) {
      fail("this answer has no `Input:` before it");
    }
    expected_ = label == Section::expected;
    if (label == Section::output) own_output_ = panel_;
    section_ = label;
  }

  void begin_example() {
    warn_of_own_output();
    found.list.emplace_back();
    panel_ = false;
  }

  void warn_of_own_output() {
    if (std::exchange(own_output_, false))
      add_once(found.notes,
               shown(file_) +
                   " has a result panel with no Expected, so its Output was taken as the answer");
  }

  bool read_value() {
    const std::string_view before = rest_;
    const bool new_line =
        contains(std::string_view(text_).substr(last_end_, offset() - last_end_), "\n");
    const bool answered = !found.list.empty() && !found.list.back().answer.empty();
    const std::optional<Value> value = take_value(rest_);
    const bool below_answer = section_ != Section::input && answered && new_line;
    // A page may have a title above its first label, and a story below an answer.
    const bool title = found.list.empty() && !found.pasted &&
                       (!value || (value->text.ends_with('.') && !answers_only_));
    if (title || (!value && below_answer && found.pasted)) {
      section_ = Section::prose;
      return false;
    }
    if (!value)
      fail(
          fmt::format("this is no value, because of {}; copy it as the site shows it, with strings "
                      "in double quotes",
                      fault_in_value(rest_)));
    last_end_ = offset();
    heading_.reset();
    if (!value->name.empty() && !answers_only_) found.pasted = true;
    if (found.list.empty() || (below_answer && answers_only_)) begin_example();
    if (below_answer && !answers_only_) {
      // Only a name shows that the next example has begun.
      if (value->name.empty() || found.list.back().arguments.empty() ||
          value->name != found.list.back().arguments[0].name)
        fail("this value stands below an answer; put `Input:` or `Explanation:` before it");
      section_ = Section::input;
    }
    if (section_ != Section::input) {
      found.list.back().answer.push_back(*value);
      return true;
    }
    const Values& so_far = found.list.back().arguments;
    if (!value->name.empty() && !so_far.empty() && so_far[0].name == value->name) begin_example();
    panel_ |= contains(before.substr(0, before.size() - rest_.size()), "=\n");
    found.list.back().arguments.push_back(*value);
    return true;
  }

  // Prose is passed over, but for an example that follows on the same line.
  void skip_line() {
    size_t stop = std::min(rest_.find('\n'), rest_.size());
    for (const char* label : {"Input:", "输入：", "输入:"})
      stop = std::min(stop, rest_.substr(0, stop).find(label, 1));
    if (looks_like_values(rest_, section_ == Section::explanation,
                          found.list.empty() ? Values{} : found.list[0].arguments))
      fail(
          "this line looks like values of no example; put `Input:`, `Output:` or `Explanation:` "
          "before it");
    rest_.remove_prefix(stop);
  }

  bool starts_line(size_t at) const {
    while (at > 0 && contains(" \t*#>", {&text_[at - 1], 1})) --at;
    return at == 0 || text_[at - 1] == '\n';
  }

  size_t offset() const { return text_.size() - rest_.size(); }

  [[noreturn]] void fail(const std::string& cause, std::optional<size_t> where = {}) const {
    const size_t at = where.value_or(rest_.empty() ? 0 : offset());
    throw Error("{}:{}: {}{}", shown(file_), std::count(text_.data(), text_.data() + at, '\n') + 1,
                cause, is_utf8(text_) ? "" : "; the file is not UTF-8, so save it as that");
  }

  const fs::path& file_;
  const std::string saved_, text_;
  std::string_view rest_;
  Section section_;
  const bool answers_only_;
  std::optional<size_t> heading_;  // where the last one is, until a value follows it
  size_t last_end_ = 0;            // of a value
  bool panel_ = false, expected_ = false, own_output_ = false;
};

}  // namespace

Examples read_examples(const fs::path& inputs, const fs::path& answers) {
  Examples found = Scanner(inputs, Section::input).found;
  if (found.list.empty()) throw Error("{} is empty; paste an example into it", shown(inputs));
  found.boxed = !found.pasted && answers.empty();
  if (answers.empty()) return found;
  const Examples answered = Scanner(answers, Section::output).found;
  const std::vector<Example>& given = answered.list;
  append(found.notes, answered.notes);
  const Values all = found.list[0].arguments;
  if (!found.pasted && given.size() > 1 && all.size() % given.size() == 0) {
    found.list.assign(given.size(), {});
    for (size_t i = 0; i < all.size(); ++i)
      found.list[i / (all.size() / given.size())].arguments.push_back(all[i]);
  }
  if (given.size() != found.list.size()) {
    throw Error("{} and {} hold {} and {} examples; give each one answer", shown(inputs),
                shown(answers), found.list.size(), given.size());
  }
  for (size_t i = 0; i < given.size(); ++i) found.list[i].answer = given[i].answer;
  return found;
}

bool looks_pasted(const fs::path& file) {
  const std::string text = from_gbk(read_text(file, kLargestCase));
  std::string_view rest = text;
  skip_filler(rest);
  if (rest.empty() || contains("[\"", rest.substr(0, 1))) return false;
  const std::optional<Value> value = take_value(rest);
  return !value || !value->name.empty();
}

std::string designed_class(const Example& example) {
  if (example.arguments.size() < 2 || !example.arguments[1].text.starts_with("[[")) return "";
  const Strings names = items_of(example.arguments[0].text);
  if (names.empty() || !names[0].starts_with('"') ||
      names.size() != items_of(example.arguments[1].text).size())
    return "";
  return names[0].substr(1, names[0].size() - 2);
}

}  // namespace judge::leetcode
