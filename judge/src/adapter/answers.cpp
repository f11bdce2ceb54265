#include "adapter/answers.hpp"

#include <algorithm>

#include "base/decode.hpp"
#include "base/strings.hpp"
#include "check/compare.hpp"

namespace judge::adapter {
namespace {

using namespace leetcode;

constexpr int kDeepestSorted = 8;
constexpr size_t kLongestQuoted = 40;
const Rules kFractions{.absolute = 1e-5, .relative = 1e-5};

// A whole number must be exact, however it is written, unless the method declares a float.
bool same_scalar(const Value& wanted, const Value& got, const Rules& rules) {
  if (!wanted.is_number() || !got.is_number())
    return wanted.kind == got.kind &&
           (rules.case_sensitive ? wanted.text == got.text
                                 : lower_case(wanted.text) == lower_case(got.text));
  if (has_tolerance(rules))
    return wanted.text == got.text || close_enough(wanted.text, got.text, rules);
  if (rules.space_sensitive) return wanted.text == json_of(got);
  if (got.declared_float || (got.kind == Value::Kind::fraction && wanted.kind == got.kind))
    return close_enough(wanted.text, got.text, kFractions);
  const auto whole = [](const std::string& number) {
    const std::string cut = number.substr(0, number.find_last_not_of('0') + 1);
    return cut.ends_with('.') ? cut.substr(0, cut.size() - 1) : number;
  };
  return contains(got.text, "e") ? close_enough(wanted.text, got.text, {.absolute = 0})
                                 : whole(wanted.text) == whole(got.text);
}

// Moves `at` past what agrees, in the two values as they are shown.
bool agree(const Value& wanted, const Value& got, const Rules& rules, Difference& at) {
  const auto advance = [&](size_t in_answer, size_t in_output) {
    at.in_answer += static_cast<std::int64_t>(in_answer);
    at.in_output += static_cast<std::int64_t>(in_output);
  };
  if (wanted.is_list() != got.is_list()) return false;
  if (wanted.is_list()) {
    for (size_t i = 0; i < std::min(wanted.items.size(), got.items.size()); ++i) {
      advance(1, 1);
      if (!agree(wanted.items[i], got.items[i], rules, at)) return false;
    }
    advance(1 + wanted.items.empty(), 1 + got.items.empty());
    return wanted.items.size() == got.items.size();
  }
  const std::string text = json_of(got, has_tolerance(rules));
  const size_t common = std::ranges::mismatch(wanted.text, text).in1 - wanted.text.begin();
  const bool same = same_scalar(wanted, got, rules);
  advance(same ? wanted.text.size() : common, same ? text.size() : common);
  return same;
}

bool agree(const Value& wanted, const Value& got, const Rules& rules) {
  Difference unused{};
  return agree(wanted, got, rules, unused);
}

// A design problem's outer list is its calls, whose order always counts.
bool agree_in(Order order, Value wanted, Value got, bool of_design, const Rules& rules) {
  for (Value* side : {&wanted, &got}) {
    if (order != Order::exact)
      sort_lists(*side, of_design, order == Order::any ? of_design : kDeepestSorted);
  }
  return agree(wanted, got, rules);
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

// An answer such as `2, nums = [4,9,_]` has two parts: the result, and the start of an argument.
class Answer {
 public:
  Answer(const Call& call, const Strings& names, Syntax syntax, const Returned& returned)
      : call_(call), names_(names), syntax_(syntax), returned_(returned) {}

  struct Part {
    std::string name;  // of the argument, or empty for the result
    Value wanted, got;
  };
  std::vector<Part> parts;
  std::set<size_t> mentioned;  // arguments

  void read(const fs::path& file, Remarks& remarks) {
    const Literals answer = read_answer(file);
    parts.push_back({"", parse_value(answer[0].text), returned_.value});
    if (returned_.in_place) mentioned.insert(0);
    if (returned_.in_place && call_.function->result.spelled == "undefined")
      remarks.doubt(
          fmt::format("{} has no `return`, so what it leaves in `{}` was taken as the answer",
                      call_.name, names_[0]),
          "add the `return`; or, if it works in place, declare that with `-> None` or `@return "
          "{void}`");
    if (answer.size() == 1 && parts[0].wanted.is_list() && returns_length()) {
      if (call_.function->result.item == Type::Item::unknown)
        remarks.doubt(
            fmt::format("the method declares no type and returns a number, so that many elements "
                        "of `{}` were taken as the answer",
                        names_[0]),
            "return the list; or, if the number is meant, declare it with `-> int` or `@return "
            "{number}`");
      Value leading = std::move(parts[0].wanted);
      std::erase_if(leading.items, [](const Value& item) { return item.text == "_"; });
      parts[0].wanted = parse_value(std::to_string(leading.items.size()));
      add_argument(names_[0], leading);
    }
    for (size_t i = 1; i < answer.size(); ++i) {
      if (answer[i].name.empty())
        throw Error("its answer has several values; write one, or `2, nums = [1,2,_]`");
      add_argument(answer[i].name, parse_value(answer[i].text));
    }
  }

  bool is_changed(size_t index) const {
    const std::string &before = call_.arguments[index], &after = returned_.arguments[index];
    return !after.empty() && after != before && !agree(parse_value(before), argument(index), {});
  }

 private:
  // For such a method, the result panel shows the leading elements alone. It never makes the list
  // longer.
  bool returns_length() const {
    return returned_.value.kind == Value::Kind::whole && !returned_.arguments.empty() &&
           returned_.arguments[0].starts_with('[') && call_.function->result.depth == 0 &&
           parts[0].wanted.items.size() <= items_of(call_.arguments[0]).size();
  }

  Value argument(size_t index) const {
    try {
      Value value = parse_value(returned_.arguments[index]);
      Strings sequences;
      hold_to(call_.type_of(index), syntax_, value, sequences);
      return value;
    } catch (const BadValue&) {
      return {Value::Kind::other, "[...]"};  // the solution may keep anything there
    }
  }

  // Users rename parameters, so a name that is unknown may still mean the only list.
  size_t place_of(const std::string& name) const {
    std::vector<size_t> written;
    for (size_t i = 0; i < returned_.arguments.size(); ++i) {
      if (returned_.arguments[i].empty()) continue;
      if (names_[i] == name) return i;
      written.push_back(i);
    }
    if (written.size() == 1) return written[0];
    throw Error("its answer mentions `{}`, which names no list or string among the arguments ({})",
                name, join(names_, ", "));
  }

  void add_argument(const std::string& name, Value wanted) {
    const size_t index = *mentioned.insert(place_of(name)).first;
    Value got = argument(index);
    const size_t written =
        std::ranges::find(wanted.items, "_", &Value::text) - wanted.items.begin();
    if (written < wanted.items.size() || parts[0].wanted.text == std::to_string(written)) {
      wanted.items.resize(written);
      got.items.resize(std::min(written, got.items.size()));
    }
    parts.push_back({name, std::move(wanted), std::move(got)});
  }

  const Call& call_;
  const Strings& names_;
  Syntax syntax_;
  const Returned& returned_;
};

// Both values, if they are short enough for a sentence.
std::string contrast(const std::string& subject, const Value& wanted, const Value& got,
                     const Rules& rules) {
  const std::string right = json_of(wanted), wrong = json_of(got, has_tolerance(rules));
  return std::max(right.size(), wrong.size()) <= kLongestQuoted
             ? fmt::format("{} {}, not {}", subject, wrong, right)
             : fmt::format("{} another value than the expected one", subject);
}

// Shows both sides of the answer, around the first difference in the part at `place`.
void show_sides(const std::vector<Answer::Part>& parts, size_t place, const CaseRun& run,
                Outcome& outcome) {
  Difference at{};
  std::string wanted, got;
  for (size_t i = 0; i < parts.size(); ++i) {
    for (std::string* side : {&wanted, &got}) *side += i > 0 ? ", " + parts[i].name + " = " : "";
    if (i == place)
      agree(parts[i].wanted, parts[i].got, run.test.rules,
            at = {std::ssize(wanted), std::ssize(got)});
    wanted += json_of(parts[i].wanted);
    got += json_of(parts[i].got, has_tolerance(run.test.rules));
  }
  write_anew(run.scratch / "side", wanted + "\n");
  outcome.display.expected = excerpt(run.scratch / "side", at.in_answer, 3);
  write_anew(run.scratch / "side", got + "\n");
  outcome.display.actual = excerpt(run.scratch / "side", at.in_output, 3);
}

}  // namespace

bool has_tolerance(const Rules& rules) { return rules.absolute || rules.relative; }

bool is_answer(const std::string& answer, const Returned& returned, const Plan& plan) {
  Rules rules = plan.model.rules;
  rules.case_sensitive = !plan.ignores_case;
  return agree_in(plan.order, parse_value(answer), returned.value, returned.of_design, rules);
}

void check_answer(const CaseRun& run, const Calls& calls, const Strings& names, Syntax syntax,
                  const Returned& returned, Outcome& outcome) {
  const Rules& rules = run.test.rules;
  Answer answer(calls.back(), names, syntax, returned);
  answer.read(run.test.answer, outcome.remarks);
  for (size_t i = 0; i < returned.arguments.size(); ++i) {
    if (!answer.mentioned.contains(i) && answer.is_changed(i))
      outcome.remarks.note(fmt::format(
          "the method changed `{}`, which the answer does not mention, so that was not checked",
          names[i]));
  }
  const auto agrees_in = [&](Order order) {
    return std::ranges::all_of(answer.parts, [&](const Answer::Part& part) {
      return agree_in(order, part.wanted, part.got, returned.of_design, rules);
    });
  };
  const auto part = std::ranges::find_if(
      answer.parts, [&](const Answer::Part& each) { return !agree(each.wanted, each.got, rules); });
  if (part == answer.parts.end() || agrees_in(run.plan.order)) return;
  show_sides(answer.parts, part - answer.parts.begin(), run, outcome);
  const auto& [name, wanted, got] = *part;
  const std::string& argument = returned.in_place && name.empty() ? names[0] : name;
  outcome.reject(
      contrast(argument.empty() ? "it returns" : fmt::format("it leaves `{}` as", argument), wanted,
               got, rules));
  for (size_t i = 0; returned.of_design && i < std::min(wanted.items.size(), got.items.size());
       ++i) {
    if (agree(wanted.items[i], got.items[i], rules)) continue;
    outcome.reason = contrast(fmt::format("call {}, {}, returns", i + 1, calls[i].name),
                              wanted.items[i], got.items[i], rules);
    break;
  }
  if (returned.in_place && !answer.is_changed(0))
    outcome.reason = fmt::format(
        "it left `{}` unchanged. The method returns nothing, so it must write its answer into that "
        "argument",
        names[0]);
  else if (agrees_in(Order::any_deep))
    outcome.reason = fmt::format(
        "only the order differs. If the problem takes \"any valid answer\", it needs a checker "
        "(--checker); only if it takes every order, add --any-order{}",
        agrees_in(Order::any) ? "" : "=deep");
}

}  // namespace judge::adapter
