#include "adapter/answers.hpp"

#include <algorithm>

#include "adapter/types.hpp"
#include "base/decode.hpp"
#include "base/strings.hpp"
#include "check/compare.hpp"

namespace judge::leetcode {
namespace {

constexpr int kDeepestList = 8;
constexpr size_t kLongestQuoted = 40;
const Rules kFractions{.absolute = 1e-5, .relative = 1e-5};

bool is_users_choice(const Rules& rules) {
  return rules.absolute || rules.relative || rules.space_sensitive;
}

bool is_fraction(const std::string& number) { return number.find_first_of(".eE") != number.npos; }

// A whole number must be exact, however it is written, unless the method declares a float.
bool same_number(const std::string& wanted, const std::string& got, const Rules& rules,
                 bool floats) {
  if (is_users_choice(rules)) return close_enough(wanted, got, rules);
  if (is_fraction(got) && (floats || is_fraction(wanted)))
    return close_enough(wanted, got, kFractions);
  const auto whole = [](const std::string& number) {
    const std::string cut = number.substr(0, number.find_last_not_of('0') + 1);
    return cut.ends_with('.') ? cut.substr(0, cut.size() - 1) : number;
  };
  return contains(got, "e") ? close_enough(wanted, got, {.absolute = 0})
                            : whole(wanted) == whole(got);
}

std::optional<Difference> difference_of(std::string_view wanted, std::string_view got,
                                        const Rules& rules, bool floats) {
  if (wanted == got) return {};
  for (std::string_view left = wanted, right = got; !left.empty() || !right.empty();) {
    const std::string one(take_token(left)), other(take_token(right));
    if (one == other || same_number(one, other, rules, floats)) continue;
    const auto common = std::ranges::mismatch(one, other).in1 - one.begin();
    return Difference{std::ssize(wanted) - std::ssize(left) - std::ssize(one) + common,
                      std::ssize(got) - std::ssize(right) - std::ssize(other) + common};
  }
  return {};
}

Literals read_answer(const fs::path& file) {
  const std::string text = read_text(file, 1024 * kMiB);
  std::string_view rest = text;
  Literals values = take_values(rest);
  if (values.empty() || !rest.empty())
    throw Error(
        "its answer is not a value; write it as LeetCode shows it, with strings in double quotes");
  for (const Literal& value : values) refuse_leading_zeros(value.text);
  return values;
}

// Users rename parameters, so a name that is unknown may still mean the only list.
size_t argument_called(const std::string& name, const Strings& names, const Strings& arguments) {
  std::vector<size_t> shown;
  for (size_t i = 0; i < arguments.size(); ++i) {
    if (arguments[i].empty()) continue;
    if (names[i] == name) return i;
    shown.push_back(i);
  }
  if (shown.size() == 1) return shown[0];
  throw Error("its answer mentions `{}`, which names no list or string among the arguments ({})",
              name, join(names, ", "));
}

std::string leading(const std::string& list, size_t count) {
  Strings items = items_of(list);
  items.resize(std::min(count, items.size()));
  return list.starts_with('[') ? list_of(items) : list;
}

struct Aligned {
  Literals expected, actual;
  std::set<size_t> mentioned;  // arguments
};

// An answer such as `2, nums = [4,9,_]` is about the result and the start of an argument.
Aligned align(Literals answer, const Result& result, const Strings& names) {
  // For a method that returns a length, the result panel shows the leading elements alone.
  if (answer.size() == 1 && answer[0].text.starts_with('[') && !result.arguments.empty() &&
      result.arguments[0].starts_with('[') &&
      result.value.find_first_not_of("-0123456789") == std::string::npos) {
    Strings items = items_of(answer[0].text);
    std::erase(items, "_");
    answer = {{"", std::to_string(items.size())}, {names[0], answer[0].text}};
  }
  Aligned aligned{{{"", answer[0].text}}, {{"", result.value}}, {}};
  if (result.in_place) aligned.mentioned.insert(0);
  for (size_t i = 1; i < answer.size(); ++i) {
    if (answer[i].name.empty())
      throw Error("its answer has several values; write one, or `2, nums = [1,2,_]`");
    const size_t index = argument_called(answer[i].name, names, result.arguments);
    aligned.mentioned.insert(index);
    const std::string& after = result.arguments[index];
    const Strings items = items_of(answer[i].text);
    const size_t written = std::find(items.begin(), items.end(), "_") - items.begin();
    const bool whole = written == items.size() && answer[0].text != std::to_string(written);
    aligned.expected.push_back({answer[i].name, leading(answer[i].text, written)});
    aligned.actual.push_back({answer[i].name, whole ? after : leading(after, written)});
  }
  return aligned;
}

// Both values, if they are short enough for a sentence.
std::string contrast(const std::string& subject, const std::string& got,
                     const std::string& wanted) {
  return std::max(got.size(), wanted.size()) <= kLongestQuoted
             ? fmt::format("{} {}, not {}", subject, got, wanted)
             : fmt::format("{} another value than the expected one", subject);
}

std::string reason_for(const Aligned& values, const Result& result, const Strings& names,
                       const std::vector<Call>& calls, const Rules& rules) {
  const auto differ = [&](const std::string& wanted, const std::string& got) {
    return difference_of(wanted, got, rules, result.floats).has_value();
  };
  const std::string &wanted = values.expected[0].text, &got = values.actual[0].text;
  const Strings all_wanted = items_of(result.design ? wanted : ""),
                all_got = items_of(result.design ? got : "");
  for (size_t i = 0; i < std::min(all_wanted.size(), all_got.size()); ++i) {
    if (differ(all_wanted[i], all_got[i]))
      return contrast(fmt::format("call {}, {}, returns", i + 1, calls[i].name), all_got[i],
                      all_wanted[i]);
  }
  for (size_t i = 1; i < values.expected.size() && !differ(wanted, got); ++i) {
    if (differ(values.expected[i].text, values.actual[i].text))
      return contrast(fmt::format("it leaves `{}` as", values.expected[i].name),
                      values.actual[i].text, values.expected[i].text);
  }
  return contrast(result.in_place ? fmt::format("it leaves `{}` as", names[0]) : "it returns", got,
                  wanted);
}

}  // namespace

void describe_result(const EntryPoint& entry, Syntax syntax, RunMode& mode) {
  const bool in_place =
      entry.method && entry.arity > 0 && Type(entry.method->result).item == "void";
  bool fractions = false;
  for (const Method& method : entry.method ? std::vector{*entry.method} : entry.owner.methods) {
    const std::string& type = in_place ? method.parameters[0].type : method.result;
    fractions |= type.empty() && has_only_hints(syntax) && method.name != entry.owner.name;
    for (const std::string& word : tokens_of(lower_case(type)))
      fractions |= is_among(word, "float double float32 float64 number auto any");
  }
  mode.called = entry.name();
  mode.in_place = in_place;
  mode.gives_fractions = fractions;
}

void check_answer(const CaseRun& case_run, const std::vector<Call>& calls, const Strings& names,
                  const Result& result, Outcome& outcome) {
  const Aligned values = align(read_answer(case_run.test.answer), result, names);
  const auto is_changed = [&](size_t i) {
    return !result.arguments[i].empty() &&
           difference_of(calls.back().arguments[i], result.arguments[i], {}, true);
  };
  for (size_t i = 0; i < result.arguments.size(); ++i) {
    if (!values.mentioned.contains(i) && is_changed(i))
      outcome.notes.push_back(fmt::format(
          "the method changed `{}`, which the answer does not mention, so that was not checked",
          names[i]));
  }
  const auto difference_in = [&](Order order) {
    // A design problem's outer list is its calls, whose order always counts.
    const int first = result.design, last = order == Order::exact ? -1
                                            : order == Order::any ? first
                                                                  : kDeepestList;
    return difference_of(line_of(values.expected, first, last), line_of(values.actual, first, last),
                         case_run.test.rules, result.floats);
  };
  const std::optional<Difference> difference = difference_in(Order::exact);
  const Order order = case_run.plan.order;
  if (!difference || (order != Order::exact && !difference_in(order))) return;
  const auto around = [&](const Literals& side, std::int64_t offset) {
    write_anew(case_run.scratch / "side", line_of(side));
    return excerpt(case_run.scratch / "side", offset, 3);
  };
  outcome.expected = around(values.expected, difference->in_answer);
  outcome.actual = around(values.actual, difference->in_output);
  outcome.reject(reason_for(values, result, names, calls, case_run.test.rules));
  if (result.in_place && !is_changed(0))
    outcome.reason = fmt::format(
        "it left `{}` unchanged. The method returns nothing, so it must write its answer into that "
        "argument",
        names[0]);
  else if (!difference_in(Order::any_deep))
    outcome.reason = fmt::format(
        "only the order differs. If the problem takes \"any valid answer\", it needs a checker "
        "(--checker); only if it takes every order, add --any-order{}",
        difference_in(Order::any) ? "=deep" : "");
}

}  // namespace judge::leetcode
