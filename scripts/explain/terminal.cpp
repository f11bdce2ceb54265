#include <fmt/color.h>

#include <algorithm>

#include "views.hpp"

namespace explain {
namespace {

constexpr int kLabelWidth = 17, kTraceLabelWidth = 9;
constexpr size_t kFirstAlignments = 30, kLastAlignments = 10;

std::string cell(const std::string& text, int text_width, int width) {
  return std::string(std::max(0, width - text_width), ' ') + text;
}
std::string cell(const Letter& letter, int width) {
  return cell(letter.glyph, letter.width, width);
}
std::string cell(int number, int width) { return fmt::format("{:>{}}", number, width); }

std::string line(std::string text) { return text.erase(text.find_last_not_of(' ') + 1) + "\n"; }

int widest(const Word& word, int at_least) {
  for (const Letter& letter : word) at_least = std::max(at_least, letter.width);
  return at_least;
}

int digits(size_t number) { return static_cast<int>(std::to_string(number).size()); }

std::string show_tables(const Word& pattern, const Screen& screen) {
  if (pattern.empty()) return "The pattern is empty, and so is every table.\n";
  const std::vector<Row> rows = tables(pattern);
  const int size = static_cast<int>(pattern.size()),
            width = widest(pattern, std::max(2, digits(size))) + 1;
  const int fit = std::max(1, (screen.columns - kLabelWidth) / width);
  std::string text;
  for (int from = 0; from < size; from += fit) {
    const auto add = [&](const std::string& label, const auto& entry) {
      text += fmt::format("{:{}}", label, kLabelWidth);
      for (int i = from; i < std::min(size, from + fit); ++i) text += cell(entry(i), width);
      text += "\n";
    };
    if (from > 0) text += "\n";
    add("index", [](int i) { return i; });
    add("pattern", [&](int i) { return pattern[i]; });
    for (const Row& row : rows) add(row.label, [&](int i) { return row.entries[i]; });
  }
  return text;
}

std::string show_build(const Lesson& lesson) {
  const Word& pattern = lesson.pattern;
  if (pattern.empty()) return "";
  const std::vector<Row> rows = tables(pattern);
  const Table &prefix = rows[0].entries, &shifted = rows[1].entries, &nextval = rows[3].entries;
  std::string text =
      "\nBuilding the prefix table: does pattern[i] extend the border of length j?\n  prefix[0] = "
      "0\n";
  for (const auto& [i, j, equal] : build_steps(pattern)) {
    text += fmt::format("  i={} j={}: {} is {}{}, so ", i, j, pattern[i].glyph, equal ? "" : "not ",
                        pattern[j].glyph);
    text += equal || j == 0 ? fmt::format("prefix[{}] = {}\n", i, prefix[i])
                            : fmt::format("try j = prefix[{}] = {}\n", j - 1, prefix[j - 1]);
  }
  const Snippet snippet = lesson.method.snippet;
  if (snippet == Snippet::minus_one) text += "The minus-one table is that, less 1.\n";
  if (snippet == Snippet::shifted || snippet == Snippet::nextval)
    text += "The shifted table is -1, then that without its last entry.\n";
  if (snippet == Snippet::nextval) {
    text +=
        "\nBuilding nextval: with k = shifted[i], would pattern[k] fail as pattern[i] did?\n  "
        "nextval[0] = -1\n";
    for (size_t i = 1; i < pattern.size(); ++i) {
      const int k = shifted[i];
      const bool same = pattern[i].point == pattern[k].point;
      text += fmt::format("  i={} k={}: {} is {}{}, so nextval[{}] = {} = {}\n", i, k,
                          pattern[i].glyph, same ? "" : "not ", pattern[k].glyph, i,
                          same ? "nextval[k]" : "k", nextval[i]);
    }
  }
  return text + (lesson.method.base == 1 ? "The textbook adds 1 to every index and entry.\n" : "");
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
  std::string row(const char* label, int start, int stop, const auto& draw) const {
    std::string text =
        fmt::format("{:{}}{}", label, kTraceLabelWidth - 1, start < from_ && *label ? "<" : " ");
    for (int i = from_; i < std::min(stop, from_ + fit_); ++i)
      text += i < start ? std::string(width_, ' ') : draw(i);
    return line(text + (stop > from_ + fit_ && *label ? " >" : ""));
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
  block += window.row("text", 0, text_size, [&](int i) { return cell(text[i], width); });
  block += window.row("pattern", start, start + static_cast<int>(lesson.pattern.size()),
                      [&](int i) { return paint(i, cell(lesson.pattern[i - start], width)); });
  block += window.row("", start, stop,
                      [&](int i) { return paint(i, cell(std::string(1, mark(i)), 1, width)); });
  return block + alignment.note + "\n";
}

std::string show_search(const Lesson& lesson, const Word& text, const Screen& screen) {
  const Trace search = trace(lesson.method, text, lesson.pattern, lesson.all);
  std::string shown = fmt::format(
      "\nSearching with {}:  = equal   x mismatch   . kept, not compared\n", lesson.method.label);
  if (lesson.method.snippet == Snippet::minus_one)
    shown += "Here j is the last matched index, and text[i] meets pattern[j + 1].\n";
  Window window(text, lesson.pattern, screen);
  const size_t count = search.alignments.size();
  for (size_t i = 0; i < count; ++i) {
    if (screen.full || i < kFirstAlignments || i + kLastAlignments >= count) {
      shown += show_alignment(lesson, text, search.alignments[i], window, screen);
    } else if (i == kFirstAlignments) {
      shown += fmt::format("\n({} alignments left out; --full shows them)\n",
                           count - kFirstAlignments - kLastAlignments);
    }
  }
  shown += search.matches.empty() ? "\nNo match" : lesson.all ? "\nMatches at" : "\nFirst match at";
  for (const int start : search.matches) shown += fmt::format(" {}", start + lesson.method.base);
  shown += lesson.method.base == 1 && !search.matches.empty() ? ", counting from 1.\nComparisons:"
                                                              : ".\nComparisons:";
  for (const Rival& rival : kRivals) {
    shown += fmt::format("  {} {}", rival.label,
                         trace(rival.method, text, lesson.pattern, lesson.all).comparisons);
  }
  return shown + "\n";
}

}  // namespace

std::string as_text(const Lesson& lesson, const Screen& screen) {
  return show_tables(lesson.pattern, screen) + (lesson.build ? show_build(lesson) : "") +
         (lesson.text ? show_search(lesson, *lesson.text, screen) : "");
}

}  // namespace explain
