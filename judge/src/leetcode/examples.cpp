#include "leetcode/examples.hpp"

#include "base/decode.hpp"
#include "base/strings.hpp"
#include "leetcode/pieces.hpp"
#include "leetcode/prose.hpp"

namespace judge::leetcode {
namespace {

// The second step: groups the pieces of one file into examples. Bare values at the top of the file
// belong under the label `first`.
class Grouper {
 public:
  Grouper(const fs::path& file, const std::string& encoding, Part first)
      : file_(shown(file)), section_(first), answers_only_(first == Part::output) {
    const std::string text = read_text(file, kLargestCase, encoding);
    if (!is_text(text))
      throw Error("{} is not UTF-8; save it as UTF-8, or name its encoding, as in --encoding gbk",
                  file_);
    for (const Piece& piece : pieces_of(text)) {
      if (piece.part < Part::values && is_label(piece)) {
        enter(piece);
      } else if (piece.part >= Part::values && holds_values(piece)) {
        add_values(piece);
      } else {
        pass_over(piece);
      }
      before_ = piece;
    }
    close_heading();
    close_example();
    if (found.list.empty() && !split(text).empty()) fail(1, "no example was found");
    if (const std::string lines = unread_.named(found.list); !lines.empty())
      found.remarks.doubt(
          fmt::format("{} has text that was not read as an example, on {}", file_, lines),
          "put `Input:` and `Output:` before its values, or delete it if it is no example");
  }

  Examples found;

 private:
  struct Open : Example {
    Literals expected;  // a result panel has this, and its Output is the user's own
    Literals own_answer;
    bool has_colon = true;  // after its Input, as a statement has if its values have names
    bool panel = false;     // its values stand below their names, as they do in a result panel

    Literals& under(Part label) {
      return label == Part::expected ? expected : label == Part::own_answer ? own_answer : answer;
    }
  };

  bool is_answered() const { return open_ && !(open_->answer.empty() && open_->expected.empty()); }

  void close_heading() {
    if (heading_)
      fail(heading_,
           "this heading has no example under it; put `Input:` and `Output:` before its values");
  }

  void close_example() {
    if (!open_) return;
    if (!open_->expected.empty()) {
      open_->answer = open_->expected;
    } else if (open_->panel && is_answered()) {
      open_->answer.clear();
      found.remarks.doubt(
          file_ +
              " has a result panel with no Expected, and its Output is only what a solution gave",
          "add `Expected` and the right answer below that Output");
    }
    found.list.push_back(std::move(*open_));
  }

  void begin_example() {
    close_example();
    open_ = Open();
  }

  // An explanation may have its own `Case 1:` and `Answer:`.
  bool is_label(const Piece& piece) const {
    if (piece.part == Part::own_answer) return section_ == Part::input && open_;
    return piece.part != Part::tab || section_ != Part::explanation ||
           piece.from.substr(piece.own.size()).starts_with('\n');
  }

  void enter(const Piece& piece) {
    const Part label = piece.part;
    found.pasted = true;
    // The result panel has a row of tabs, and shows the values of one.
    if (label == Part::tab && section_ == Part::tab) {
      found.remarks.note(file_ + " has a result panel that shows only one of its cases");
    } else if (label == Part::heading || label == Part::tab) {
      close_heading();
      heading_ = piece.line;
    }
    // An answer is set once. Only a panel's Expected, right below its Output, overrides that.
    const bool corrects = label == Part::expected && is_answered() && section_ == Part::output;
    if (label == Part::input || (answers_only_ && label < Part::heading && !corrects)) {
      begin_example();
    } else if (label < Part::heading && (!open_ || is_answered()) && !corrects) {
      fail(piece.line, "this answer has no `Input:` before it");
    }
    const std::string words = lower_case(std::string(piece.own));
    if (label == Part::input)
      open_->panel =
          contains(words, "your") || contains(words, "executed") || contains(words, "执行");
    if (label == Part::input) open_->has_colon = contains(words, ":") || contains(words, "：");
    section_ = label;
  }

  bool is_below_answer(const Piece& piece) {
    return piece.starts_line && open_ && section_ != Part::input && !open_->under(section_).empty();
  }

  // A page may have a title above its first label, and a story below an answer.
  bool holds_values(const Piece& piece) {
    const bool has_none = piece.values.empty();
    if (!open_ && !found.pasted
            ? has_none || (piece.values[0].text.ends_with('.') && !answers_only_)
            : has_none && found.pasted && section_ < Part::heading && is_below_answer(piece))
      section_ = Part::prose;
    return section_ < Part::heading;
  }

  void add_values(const Piece& piece) {
    const bool below_answer = is_below_answer(piece);
    if (!open_ || (below_answer && answers_only_)) {
      begin_example();
    } else if (below_answer && !piece.values.empty()) {
      if (!starts_again(piece.values[0]))
        fail(piece.line,
             "this value stands below an answer; put `Input:` or `Explanation:` before it");
      section_ = Part::input;
    }
    if (piece.part == Part::text)
      fail(piece.line,
           fmt::format("this is not a value, because of {}; copy it as LeetCode shows it, "
                       "with strings in double quotes",
                       first_character(piece.fault)));
    heading_ = 0;
    for (const Literal& value : piece.values) {
      found.pasted |= !value.name.empty() && !answers_only_;
      if (section_ != Part::input) {
        open_->under(section_).push_back(value);
        continue;
      }
      if (starts_again(value)) begin_example();
      if (contains(value.text, "\u00a0"))
        found.remarks.doubt(
            file_ + " has a no-break space inside a string, which was kept as it is",
            "replace it with a plain space, or with \\u00a0 if it is meant");
      open_->arguments.push_back(value);
    }
    open_->panel |=
        section_ == Part::input && piece.starts_line &&
        (contains(piece.own, "=\n") || (!open_->has_colon && !piece.values[0].name.empty()));
  }

  // Without a label, only the first argument's name shows that the next example has begun.
  bool starts_again(const Literal& value) const {
    return !value.name.empty() && !open_->arguments.empty() &&
           value.name == open_->arguments[0].name;
  }

  void pass_over(const Piece& piece) {
    if (find_input_label(piece.own) == 0)
      fail(piece.line, "this label is not written as `Input:`, so its example cannot be read");
    // What follows an explanation's label on the same line is its own text.
    if (piece.starts_line || section_ != Part::explanation) unread_.add(piece);
    const Literals none;
    if (looks_like_values(piece.from, section_ == Part::explanation,
                          open_ ? open_->arguments : none) ||
        (is_answered() &&
         starts_bare_example(
             piece, before_,
             {open_->arguments, open_->expected.empty() ? open_->answer : open_->expected})))
      fail(piece.line,
           "this line looks like values of no example; put `Input:`, `Output:` or `Explanation:` "
           "before it");
  }

  [[noreturn]] void fail(size_t line, const std::string& cause) const {
    throw Error("{}:{}: {}", file_, line, cause);
  }

  const std::string file_;
  Part section_;
  const bool answers_only_;
  std::optional<Open> open_;  // the last example
  Piece before_{};            // the last piece that was read
  Unread unread_;
  size_t heading_ = 0;  // the line of the last one, until a value follows it
};

}  // namespace

Examples read_examples(const fs::path& inputs, const fs::path& answers,
                       const std::string& encoding) {
  Examples found = Grouper(inputs, encoding, Part::input).found;
  if (found.list.empty()) throw Error("{} is empty; paste an example into it", shown(inputs));
  found.boxed = !found.pasted && answers.empty();
  if (answers.empty()) return found;
  const Examples answered = Grouper(answers, encoding, Part::output).found;
  const std::vector<Example>& given = answered.list;
  found.remarks.add(answered.remarks);
  const Literals all = found.list[0].arguments;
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

bool looks_pasted(const fs::path& file, const std::string& encoding) {
  const std::string text = read_text(file, kLargestCase, encoding);
  std::string_view rest = text;
  skip_filler(rest);
  if (rest.empty() || contains("[\"", rest.substr(0, 1))) return false;
  const std::optional<Literal> value = take_value(rest);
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
