#include "check.hpp"

#include <algorithm>
#include <stdexcept>

#include "derive.hpp"
#include "messages.hpp"

namespace explain {
namespace {

using Entries = std::vector<std::string>;

constexpr size_t kLongestTable = 4000;
constexpr int kFullWidth = 0xFEE0;  // from a full-width form to its ASCII

// Runs of digits, each with any minus before it. A name such as `next =` may come first.
Entries numbers_in(std::string written) {
  // An unsigned table has npos for -1.
  for (const std::string npos : {"npos", "4294967295", "18446744073709551615"}) {
    for (size_t at = 0; (at = written.find(npos)) != written.npos;)
      written.replace(at, npos.size(), "-1");
  }
  const std::u32string_view separators = U" \t\r\n,;|[](){}、。【】\u00a0\u3000\ufeff",
                            minuses = U"-−–—";
  std::u32string text;
  const Word word = decode(written, say("table"), kLongestTable);
  for (const Letter& letter : word) {
    const bool wide = letter.point > 0xFF00 && letter.point < 0xFF5F;
    text.push_back(wide ? letter.point - kFullWidth : letter.point);
  }
  Entries numbers(1);
  for (size_t i = text.find_last_of(U"=:") + 1; i < text.size(); ++i) {
    const bool digit = text[i] >= '0' && text[i] <= '9',
               minus = minuses.find(text[i]) != minuses.npos;
    const bool signs_a_digit =
        minus && i + 1 < text.size() && text[i + 1] >= '0' && text[i + 1] <= '9';
    if (!digit && !signs_a_digit && separators.find(text[i]) == separators.npos)
      throw std::runtime_error(say("bad_table", word[i].glyph));
    if (!digit && !minus) numbers.emplace_back();
    if (digit || minus) numbers.back() += minus ? '-' : static_cast<char>(text[i]);
  }
  std::erase(numbers, "");
  return numbers;
}

// A table with no separators has a digit an entry, but where the convention's entry has more.
Entries cut(std::string_view run, const Table& table) {
  Entries entries;
  while (!run.empty()) {
    const std::string wanted =
        entries.size() < table.size() ? std::to_string(table[entries.size()]) : "?";
    entries.emplace_back(
        run.substr(0, run.starts_with(wanted) ? wanted.size() : 1 + (run[0] == '-')));
    run.remove_prefix(entries.back().size());
  }
  return entries;
}

// The student's table, read in one convention.
struct Reading {
  Method method;
  std::string name;
  Table table;
  Entries entries;
  std::vector<int> wrong{};

  int first_wrong() const { return wrong.empty() ? -1 : wrong[0]; }
};

Reading read_as(const Method& method, const std::string& name, const Entries& numbers,
                const Word& pattern) {
  const Table table = extended_table(method, pattern);
  Reading reading{method, name, table, numbers.size() == 1 ? cut(numbers[0], table) : numbers};
  const Entries& entries = reading.entries;
  for (size_t i = 0; i < std::max(entries.size(), pattern.size()); ++i) {
    if (i >= std::min(entries.size(), table.size()) || entries[i] != std::to_string(table[i]))
      reading.wrong.push_back(static_cast<int>(i));
  }
  return reading;
}

std::string first_fault(const Reading& reading, const Word& pattern) {
  const auto& [method, name, table, entries, wrong] = reading;
  const int at = wrong[0];
  if (at >= std::ssize(table)) return say("too_long", entries.size(), pattern.size());
  return (at < std::ssize(entries) ? say("wrong_entry", at + method.base, table[at], entries[at])
                                   : say("missing_entry", at + method.base, table[at])) +
         "\n" + reason(method, pattern, table, at);
}

}  // namespace

Checked check_table(const std::string& written, const Word& pattern,
                    const std::vector<Method>& methods, bool exam) {
  const Entries numbers = numbers_in(written);
  std::vector<Reading> nearest;
  for (const Method& method : methods) {
    const Reading reading =
        read_as(method, say(std::string(exam ? "exam_" : "") + method.key), numbers, pattern);
    if (!nearest.empty() && reading.wrong.size() < nearest[0].wrong.size()) nearest.clear();
    if (nearest.empty() || reading.wrong.size() == nearest[0].wrong.size())
      nearest.push_back(reading);
  }
  std::stable_sort(nearest.begin(), nearest.end(), [](const Reading& one, const Reading& other) {
    return one.first_wrong() > other.first_wrong();
  });
  const Reading& best = nearest[0];
  Checked result{best.entries, {}, best.method, best.first_wrong(), {}, ""};
  std::string names, faults;
  for (const Reading& each : nearest) {
    const bool fits = each.wrong.empty(), extra = fits && each.entries.size() > pattern.size();
    names += (names.empty() ? "" : say(exam ? "and_also" : "and")) +
             (extra ? say("with_extra", each.name) : each.name);
    if (fits) {
      result.fits.emplace_back(each.method.key);
      continue;
    }
    if (&each != &best) result.equally_near.emplace_back(each.method.key);
    const std::string fault = first_fault(each, pattern);
    faults += "\n" + (nearest.size() > 1 ? say("taken_as", each.name, fault) : fault);
  }
  result.note = say(!result.fits.empty()  ? "fits"
                    : methods.size() == 1 ? "not_chosen"
                    : nearest.size() > 1  ? "equally_near"
                                          : "nearest",
                    names) +
                faults;
  return result;
}

}  // namespace explain
