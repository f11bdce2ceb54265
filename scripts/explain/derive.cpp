#include "derive.hpp"

#include "messages.hpp"

namespace explain {
namespace {

std::string compared(const Word& pattern, int i, int j) {
  return say(pattern[i].point == pattern[j].point ? "same" : "differ", pattern[i].glyph,
             pattern[j].glyph);
}

// The prefix table, or the same less 1.
std::vector<BuildStep> derive_inclusive(const Method& method, const Word& pattern) {
  const Table table = table_of(method, pattern);
  const int less = method.snippet == Snippet::minus_one;
  const auto entry = [&](int index) {
    return fmt::format("{}[{}] = {}", less ? "next" : "prefix", index, table[index]);
  };
  std::vector<BuildStep> steps{{method.key, -1, -1, false, 0, entry(0)}};
  for (const auto& [i, j, equal] : build_steps(pattern)) {
    const bool fills = equal || j == 0;
    steps.push_back({method.key, i, j, equal, fills ? i : -1,
                     say(fills ? "step" : "try", fmt::format("i={} j={}", i, j - less),
                         compared(pattern, i, j), fills ? entry(i) : "j = " + entry(j - 1))});
  }
  return steps;
}

std::vector<BuildStep> derive_next(const Method& method, const Word& pattern) {
  const Table table = table_of(method, pattern);
  const int base = method.base, size = static_cast<int>(pattern.size());
  const auto entry = [&](int index, const char* how = "") {
    return fmt::format("next[{}] = {}{}", index + base, how, table[index]);
  };
  std::vector<BuildStep> steps;
  for (int index = 0; index < std::min(2, size); ++index)
    steps.push_back({method.key, -1, -1, false, index, entry(index)});
  for (const auto& [j, k, equal] : build_steps(pattern)) {
    if (j + 1 == size) break;
    const std::string filled = entry(j + 1, "k + 1 = "), back = "k = " + entry(k);
    steps.push_back({method.key, j, k, equal, equal || k == 0 ? j + 1 : -1,
                     say(equal || k == 0 ? "step" : "try",
                         fmt::format("j={} k={}", j + base, k + base), compared(pattern, j, k),
                         equal    ? filled
                         : k == 0 ? say("fell_through", back, filled)
                                  : back)});
  }
  return steps;
}

}  // namespace

std::vector<BuildStep> derivation(const Method& method, const Word& pattern) {
  if (pattern.empty() || method.snippet == Snippet::brute_force) return {};
  if (method.looks_back()) return derive_inclusive(method, pattern);
  const Method& plain = method_called(method.base ? "textbook_next" : "shifted");
  std::vector<BuildStep> steps = derive_next(plain, pattern);
  if (method.snippet == Snippet::shifted) return steps;
  const Table next = table_of(plain, pattern), table = table_of(method, pattern);
  steps.push_back(
      {method.key, -1, -1, false, 0, fmt::format("nextval[{}] = {}", method.base, table[0])});
  for (int j = 1; j < static_cast<int>(pattern.size()); ++j) {
    const int k = next[j] - method.base;
    const bool equal = pattern[j].point == pattern[k].point;
    steps.push_back(
        {method.key, j, k, equal, j,
         say("step", fmt::format("j={} k={}", j + method.base, next[j]), compared(pattern, j, k),
             fmt::format("nextval[{}] = {} = {}", j + method.base,
                         equal ? fmt::format("nextval[{}]", next[j]) : "k", table[j]))});
  }
  return steps;
}

std::string heading_of(const std::string& table) {
  return table.ends_with("nextval")          ? "build_nextval"
         : method_called(table).looks_back() ? "build_" + table
                                             : "build_next";
}

Table extended_table(const Method& method, const Word& pattern) {
  if (method.key == std::string(kNextvalMinusOne.key)) {
    const Table nextval = extended_table(method_called("nextval"), pattern);
    Table table;
    for (size_t i = 1; i < nextval.size(); ++i) table.push_back(std::max(nextval[i] - 1, -1));
    return table;
  }
  Word longer = pattern;
  if (!method.looks_back()) longer.push_back({-1, "", 0});  // a letter that equals none
  Table table = table_of(method, longer);
  if (method.key == std::string(kShiftedFromZero.key)) table[0] = 0;
  return table;
}

std::string reason(const Method& method, const Word& pattern, const Table& table, int index) {
  if (method.key == std::string(kNextvalMinusOne.key)) {
    const Method& nextval = method_called("nextval");
    return reason(nextval, pattern, extended_table(nextval, pattern), index + 1) +
           say("less_one_at_least");
  }
  const int size = index + method.looks_back(),
            border = table[index] - method.base + (method.snippet == Snippet::minus_one);
  const bool skips = method.snippet == Snippet::nextval && index < static_cast<int>(pattern.size());
  if (size == 0) return say("why_first", table[0]);
  if (border < 0)
    return say("why_no_nextval", quoted(pattern, size), pattern[index].glyph, table[index]);
  const std::string shift = method.base                            ? say("plus_one")
                            : method.snippet == Snippet::minus_one ? say("less_one")
                                                                   : "";
  return say(skips    ? "why_nextval"
             : border ? "why_border"
                      : "why_empty",
             quoted(pattern, size), quoted(pattern, border), border,
             skips ? pattern[index].glyph : "") +
         shift;
}

}  // namespace explain
