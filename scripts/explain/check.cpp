#include "check.hpp"

#include <algorithm>
#include <stdexcept>
#include <tuple>

#include "derive.hpp"
#include "messages.hpp"

namespace explain {
namespace {

using Entries = std::vector<std::string>;

constexpr size_t kLongestTable = 4000;
constexpr int kFullWidth = 0xFEE0;  // from a full-width form to its ASCII

// Runs of digits, each with any minus before it. A name such as `next =` may come first.
Entries numbers_in(const std::string& written) {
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

}  // namespace

Checked check_table(const std::string& written, const Word& pattern,
                    const std::optional<Method>& only) {
  const Entries numbers = numbers_in(written);
  Checked result;
  std::string names;
  std::pair<size_t, int> best{-1, 0};  // fewest wrong entries, and then the latest first one
  for (const Method& method : kMethods) {
    if (method.snippet == Snippet::brute_force ||
        (only && std::string_view(only->key) != method.key))
      continue;
    const Table table = extended_table(method, pattern);
    const Entries entries = numbers.size() == 1 ? cut(numbers[0], table) : numbers;
    std::vector<int> wrong;
    for (size_t i = 0; i < std::max(entries.size(), pattern.size()); ++i) {
      if (i >= std::min(entries.size(), table.size()) || entries[i] != std::to_string(table[i]))
        wrong.push_back(static_cast<int>(i));
    }
    if (wrong.empty()) {
      result.fits.emplace_back(method.key);
      names +=
          (names.empty() ? "" : say("and")) +
          (entries.size() > pattern.size() ? say("with_extra", say(method.key)) : say(method.key));
    }
    const int first = wrong.empty() ? -1 : wrong[0];
    if (std::pair(wrong.size(), -first) >= best) continue;
    best = {wrong.size(), -first};
    std::tie(result.entries, result.nearest, result.first_wrong) =
        std::tuple(entries, method, first);
  }
  if (!names.empty()) {
    result.note = say("fits", names);
    return result;
  }
  const Method& method = result.nearest;
  const Table table = extended_table(method, pattern);
  const int at = result.first_wrong;
  result.note = say(only ? "not_chosen" : "nearest", say(method.key)) + "\n";
  if (at >= std::ssize(table)) {
    result.note += say("too_long", result.entries.size(), pattern.size());
  } else {
    result.note += at < std::ssize(result.entries)
                       ? say("wrong_entry", at + method.base, table[at], result.entries[at])
                       : say("missing_entry", at + method.base, table[at]);
    result.note += "\n" + reason(method, pattern, table, at);
  }
  return result;
}

}  // namespace explain
