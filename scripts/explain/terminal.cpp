#include <fmt/color.h>

#include <algorithm>

#include "derive.hpp"
#include "exam.hpp"
#include "messages.hpp"
#include "views.hpp"

namespace explain {
namespace {

constexpr int kLabelWidth = 17, kTraceLabelWidth = 9, kExamWidth = 19;
constexpr size_t kFirstAlignments = 30, kLastAlignments = 10;

std::string cell(const std::string& text, int text_width, int width) {
  return std::string(std::max(0, width - text_width), ' ') + text;
}
std::string cell(const Letter& letter, int width) {
  return cell(letter.glyph, letter.width, width);
}
std::string cell(int number, int width) { return fmt::format("{:>{}}", number, width); }

std::string label(const std::string& text, int width) {
  for (const Letter& letter : decode(text, "", text.size())) width -= letter.width;
  return text + std::string(std::max(0, width), ' ');
}

std::string line(std::string text) { return text.erase(text.find_last_not_of(' ') + 1) + "\n"; }

int widest(const Word& word, int at_least) {
  for (const Letter& letter : word) at_least = std::max(at_least, letter.width);
  return at_least;
}

int digits(size_t number) { return static_cast<int>(std::to_string(number).size()); }

using Cells = std::vector<std::string>;

// The rows under the pattern, in as many pieces as the screen needs.
std::string show_rows(const Word& pattern, int base,
                      const std::vector<std::pair<std::string, Cells>>& rows, const Screen& screen,
                      int label_width = kLabelWidth) {
  int size = static_cast<int>(pattern.size());
  for (const auto& [name, cells] : rows) size = std::max(size, static_cast<int>(cells.size()));
  const int width = widest(pattern, std::max(2, digits(size))) + 1,
            fit = std::max(1, (screen.columns - label_width) / width);
  std::string text;
  for (int from = 0; from < size; from += fit) {
    const auto add = [&](const std::string& name, size_t count, const auto& draw) {
      std::string row = label(name, label_width);
      for (int i = from; i < std::min(static_cast<int>(count), from + fit); ++i) row += draw(i);
      text += line(row);
    };
    if (from > 0) text += "\n";
    add(say("index"), size, [&](int i) { return cell(i + base, width); });
    add(say("pattern"), pattern.size(), [&](int i) { return cell(pattern[i], width); });
    for (const auto& row : rows)
      add(row.first, row.second.size(),
          [&](int i) { return fmt::format(" {:>{}}", row.second[i], width - 1); });
  }
  return text;
}

Cells cells_of(const Table& table) {
  Cells cells;
  for (const int entry : table) cells.push_back(std::to_string(entry));
  return cells;
}

std::string show_tables(const Lesson& lesson, const Screen& screen) {
  if (lesson.pattern.empty()) return say("empty_pattern") + "\n";
  std::vector<std::pair<std::string, Cells>> rows;
  for (const Row& row : tables(lesson.pattern))
    rows.emplace_back(say(row.key), cells_of(row.entries));
  const Method& method = lesson.method;
  const bool has_extra =
      lesson.all && !method.looks_back() && method.snippet != Snippet::brute_force;
  return show_rows(lesson.pattern, method.base, rows, screen) +
         (has_extra ? say("extra_entry", say(method.key), lesson.pattern.size() + method.base,
                          extended_table(method, lesson.pattern).back()) +
                          "\n"
                    : "");
}

// The later entries are left for the student to try again.
std::string show_check(const Word& pattern, const Checked& checked, const Screen& screen) {
  if (checked.first_wrong < 0) return checked.note + "\n";
  Cells marks(checked.first_wrong, "=");
  marks.emplace_back("x");
  return show_rows(pattern, checked.nearest.base, {{say("yours"), checked.entries}, {"", marks}},
                   screen) +
         checked.note + "\n";
}

std::string show_build(const Lesson& lesson) {
  std::string text, table;
  for (const BuildStep& step :
       derivation(lesson.method.snippet == Snippet::brute_force ? kMethods[0] : lesson.method,
                  lesson.pattern)) {
    if (step.table != table) text += "\n" + say(heading_of(step.table)) + "\n";
    table = step.table;
    text += "  " + step.note + "\n";
  }
  return text;
}

// Rows over the text's columns, through a window around the place where an alignment ends.
class Window {
 public:
  Window(const Word& text, const Word& pattern, const Screen& screen)
      : size_(static_cast<int>(text.size())),
        width_(widest(text, widest(pattern, digits(text.size()))) + 1),
        fit_(std::max(4, (screen.columns - kTraceLabelWidth - 4) / width_)) {}

  // Whether it had to move to show `column`.
  bool follow(int column) {
    const int before = from_;
    if (size_ > fit_ && (column < from_ || column >= from_ + fit_ - 1))
      from_ = std::clamp(column - fit_ / 2, 0, size_ - fit_ / 2);
    return from_ != before;
  }
  int width() const { return width_; }

  // `draw` gives the cell for each column in [start, stop).
  std::string row(const std::string& name, int start, int stop, const auto& draw) const {
    std::string text =
        label(name, kTraceLabelWidth - 1) + (start < from_ && !name.empty() ? "<" : " ");
    for (int i = from_; i < std::min(stop, from_ + fit_); ++i)
      text += i < start ? std::string(width_, ' ') : draw(i);
    return line(text + (stop > from_ + fit_ && !name.empty() ? " >" : ""));
  }

 private:
  int size_, width_, fit_, from_ = 0;
};

std::string show_alignment(const Lesson& lesson, const Word& text, const Alignment& alignment,
                           Window& window, const Screen& screen) {
  const int start = alignment.start, stop = start + alignment.known + alignment.comparisons(),
            width = window.width();
  const int text_size = static_cast<int>(text.size());
  const auto mark = [&](int i) {
    return i - start < alignment.known ? '.' : i - start < alignment.matched ? '=' : 'x';
  };
  const auto paint = [&](int i, const std::string& shown) {
    if (!screen.colour || i >= stop) return shown;
    using fmt::terminal_color;
    return fmt::format(fg(mark(i) == '.'   ? terminal_color::cyan
                          : mark(i) == '=' ? terminal_color::green
                                           : terminal_color::red),
                       "{}", shown);
  };
  std::string block = "\n";
  if (window.follow(stop - 1) || start == 0)
    block +=
        window.row("i", 0, text_size, [&](int i) { return cell(i + lesson.method.base, width); });
  block += window.row(say("text"), 0, text_size, [&](int i) { return cell(text[i], width); });
  block += window.row(say("pattern"), start, start + static_cast<int>(lesson.pattern.size()),
                      [&](int i) { return paint(i, cell(lesson.pattern[i - start], width)); });
  block += window.row("", start, stop,
                      [&](int i) { return paint(i, cell(std::string(1, mark(i)), 1, width)); });
  return block + alignment.note + "\n";
}

std::string show_search(const Lesson& lesson, const Word& text, const Screen& screen) {
  const Trace search = trace(lesson.method, text, lesson.pattern, lesson.all);
  std::string shown = "\n" + say("searching", say(lesson.method.key)) + "\n";
  if (lesson.method.snippet == Snippet::minus_one) shown += say("minus_one_j") + "\n";
  Window window(text, lesson.pattern, screen);
  const size_t count = search.alignments.size();
  for (size_t i = 0; i < count; ++i) {
    if (screen.full || i < kFirstAlignments || i + kLastAlignments >= count) {
      shown += show_alignment(lesson, text, search.alignments[i], window, screen);
    } else if (i == kFirstAlignments) {
      shown += "\n" + say("left_out", count - kFirstAlignments - kLastAlignments) + "\n";
    }
  }
  std::string starts;
  for (const int start : search.matches)
    starts += (starts.empty() ? "" : " ") + std::to_string(start + lesson.method.base);
  shown += "\n" + say(starts.empty() ? "no_match"
                      : lesson.all   ? "all_matches"
                                     : "first_match",
                      starts, lesson.method.base ? say("from_one") : "");
  shown += "\n" + say("comparisons");
  for (const Rival& rival : kRivals) {
    shown += fmt::format("  {} {}", say(rival.key),
                         trace(rival.method, text, lesson.pattern, lesson.all).comparisons);
  }
  return shown + "\n";
}

std::string show_exam_tables(const Word& pattern, const Screen& screen) {
  if (pattern.empty()) return say("empty_pattern") + "\n";
  std::string text;
  for (const int base : {1, 0}) {
    std::vector<std::pair<std::string, Cells>> rows;
    for (const Method& method : kExamMethods) {
      if (method.base == base)
        rows.emplace_back(say(std::string("exam_") + method.key),
                          cells_of(table_of(method, pattern)));
    }
    text += show_rows(pattern, base, rows, screen, kExamWidth) + "\n";
  }
  return text +
         say("exam_slides", longest_slide("shifted", pattern), longest_slide("nextval", pattern)) +
         "\n";
}

std::string show_exam_searches(const Lesson& lesson, const Word& text, const Screen& screen) {
  const std::vector<ExamSearch> searches = exam_searches(text, lesson.pattern, lesson.all);
  const int first = searches[0].first_match;
  std::string shown = (first < 0 ? say("no_match") : say("exam_match", first + 1, first)) + "\n";
  for (const ExamSearch& search : searches) {
    const size_t count = search.mismatches.size();
    shown += "\n" +
             say(count == 0 ? "exam_no_mismatch" : "exam_search", say(search.table),
                 say(search.comparisons == 1 ? "one_comparison" : "many_comparisons",
                     search.comparisons),
                 search.longest_slide) +
             "\n";
    if (count > 1 && &search != &searches[0] && search.mismatches == searches[0].mismatches)
      return shown + "  " + say("exam_same") + "\n";
    for (size_t k = 0; k < count; ++k) {
      if (k == kFirstAlignments && !screen.full) {
        shown += say("left_out", count - k) + "\n";
        break;
      }
      const auto& [i, j, next_i, next_j, slide] = search.mismatches[k];
      for (const int base : {1, 0})
        shown += label("  " + say(next_i < std::ssize(text) ? "exam_step" : "exam_last_step", base,
                                  i + base, j + base, next_i + base, next_j + base),
                       33);
      shown += "  " + say("exam_slide", slide) + "\n";
    }
  }
  return shown;
}

}  // namespace

std::string as_text(const Lesson& lesson, const Screen& screen) {
  const auto search = lesson.exam ? show_exam_searches : show_search;
  return (lesson.checked ? show_check(lesson.pattern, *lesson.checked, screen)
          : lesson.exam  ? show_exam_tables(lesson.pattern, screen)
                         : show_tables(lesson, screen)) +
         (lesson.build ? show_build(lesson) : "") +
         (lesson.text ? search(lesson, *lesson.text, screen) : "");
}

}  // namespace explain
