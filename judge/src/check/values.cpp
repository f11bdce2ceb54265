// LeetCode's answers: in place, in any order, and as people write them.
#include "base/decode.hpp"
#include "base/strings.hpp"
#include "check/check.hpp"
#include "check/compare.hpp"
#include "leetcode/answers.hpp"

namespace judge {
namespace {

constexpr int kDeepestList = 8;

leetcode::Values read_answer(const fs::path& file) {
  const std::string text = read_text(file, 1024 * kMiB);
  std::string_view rest = text;
  leetcode::Values values;
  for (leetcode::skip_filler(rest); const auto value = leetcode::take_value(rest);
       leetcode::skip_filler(rest))
    values.push_back(*value);
  if (values.empty() || !rest.empty())
    throw Error(
        "its answer is no value; write it as the site shows it, with strings in double quotes");
  return values;
}

}  // namespace

void compare_values(const Case& test, const Signature& signature, Order order,
                    const fs::path& output, const fs::path& afterwards, Outcome& outcome) {
  Case lined_up = test;
  lined_up.rules.values = lined_up.rules.case_sensitive = true;
  const Strings& names =
      test.names.size() == signature.parameters.size() ? test.names : signature.parameters;
  const auto arguments = leetcode::read_afterwards(afterwards, names.size());
  const bool same = !first_difference(test.answer, output, lined_up.rules);
  const std::string printed = same ? "" : replaced(read_file(output, 1024 * kMiB), "\n", "");
  const leetcode::Aligned values = leetcode::align(
      same ? leetcode::Values(1) : read_answer(test.answer), printed, names, arguments);
  for (const std::string& name : values.unchecked)
    outcome.notes.push_back(fmt::format(
        "the method changed `{}`, which the answer does not mention, so that was not checked",
        name));
  if (same) return;
  if (printed.empty()) return outcome.reject("the program ended before the method returned");

  lined_up.answer = output.parent_path() / "lined-up.ans";
  const fs::path actual = output.parent_path() / "lined-up.out";
  // A design problem's outer list is its calls, whose order always counts.
  const auto agrees = [&](Order allowed) {
    const int first = signature.design, last = allowed == Order::exact ? -1
                                               : allowed == Order::any ? first
                                                                       : kDeepestList;
    write_file(lined_up.answer, leetcode::line_of(values.expected, first, last));
    write_file(actual, leetcode::line_of(values.actual, first, last));
    return !first_difference(lined_up.answer, actual, lined_up.rules);
  };
  if (agrees(order)) return;
  const char* option = order == Order::exact && agrees(Order::any) ? "--any-order"
                       : agrees(Order::any_deep)                   ? "--any-order=deep"
                                                                   : nullptr;
  agrees(Order::exact);
  compare(lined_up, Comparison::values, actual, outcome);
  if (option)
    outcome.reason = fmt::format(
        "only the order differs. If the problem takes \"any valid answer\", it needs a checker "
        "(--checker); "
        "only if it takes every order, add {}",
        option);
}

}  // namespace judge
