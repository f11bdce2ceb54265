#include "study/harness.hpp"

#include <algorithm>

#include "base/decode.hpp"
#include "base/strings.hpp"
#include "study/wrapper.hpp"

namespace judge::study {
namespace {

using leetcode::Value;

constexpr size_t kShortInput = 100;  // bytes

std::string kind_of(const Value& value) {
  constexpr const char* kinds[] = {"nothing",  "true or false", "a number", "a fraction",
                                   "a string", "a list",        "an object"};
  return value.kind < Value::Kind::other ? kinds[static_cast<int>(value.kind)]
         : value.text == "undefined"     ? kinds[0]
                                         : value.text;
}

// From a string in quotes. A search that finds nothing may print -1. The dash in `1-4` is no sign.
std::vector<Value> numbers_in(const std::string& printed) {
  std::vector<Value> numbers;
  for (size_t at = 0; (at = printed.find_first_of("0123456789", at)) != printed.npos;) {
    const size_t stop = printed.find_first_not_of("0123456789", at);
    const bool is_negative = printed[at - 1] == '-' && contains(" \"", printed.substr(at - 2, 1));
    numbers.push_back(
        {Value::Kind::whole, printed.substr(at - is_negative, stop - at + is_negative)});
    at = stop;
  }
  if (numbers.size() == 1 && numbers[0].text == "-1") numbers.clear();
  return numbers;
}

}  // namespace

Strings FunctionHarness::inputs_in(std::string text) const {
  if (!reading_.counts_inputs) return {std::move(text)};
  const Strings words = split(text);
  const size_t each = entry_.arity;
  if (words.empty() || (words.size() - 1) % each != 0 ||
      words[0] != std::to_string((words.size() - 1) / each))
    throw Error("it must start with the number of calls that follow");
  Strings inputs((words.size() - 1) / each);
  for (size_t i = 1; i < words.size(); ++i) inputs[(i - 1) / each] += words[i] + "\n";
  return inputs;
}

adapter::Calls FunctionHarness::calls_for(const std::string& input) const {
  adapter::Calls calls{{entry_.owner, nullptr},
                       {entry_.name(), nullptr, {}, std::string(entry_.arity, '-')}};
  Strings& strings = calls[1].arguments;
  if (reading_.counts_inputs) {
    for (const std::string& word : split(input))
      strings.push_back('"' + replaced(replaced(word, "\\", "\\\\"), "\"", "\\\"") + '"');
  } else {
    for (leetcode::Literal& value : adapter::values_in(input))
      strings.push_back(std::move(value.text));
  }
  if (strings.size() != entry_.arity)
    throw Error("it must have {} values, and has {}", entry_.arity, strings.size());
  for (const std::string& text : strings) {
    const auto is_plain = [&](char letter) {
      return letter >= ' ' && letter <= '~' && (letter != '\\' || reading_.counts_inputs);
    };
    if (!text.starts_with('"') || !std::ranges::all_of(text, is_plain))
      throw Error(
          "a tutorial's function gets only strings of printable ASCII letters with no escapes");
  }
  return calls;
}

void FunctionHarness::cut_table(size_t letters, std::vector<Value>& entries) const {
  entries.erase(entries.begin(), entries.begin() + static_cast<long>(std::min(reading_.first_index,
                                                                              entries.size())));
  if (!reading_.has_spare) return;
  if (entries.size() == letters + 2) entries.pop_back();
  if (entries.size() != letters + 1) return;
  if (entries.back().text == kUnset && reading_.sets_end) entries.back().text = "0";
  if (entries.back().text == kUnset || !reading_.checks_end) entries.pop_back();
}

std::optional<adapter::Returned> FunctionHarness::read(const std::string& line,
                                                       const adapter::Calls& calls) const {
  std::optional<adapter::Returned> returned = CallHarness::read(line, calls);
  if (!returned) return {};
  returned->sequences.clear();
  Value& value = returned->value;
  const bool is_number = reading_.result == Task::Result::number;
  if (reading_.gives == Shape::Gives::printed) {
    const std::vector<Value> numbers = numbers_in(value.text);
    value = !is_number        ? leetcode::list_value(numbers)
            : numbers.empty() ? leetcode::parse_value(expected("-1"))
                              : numbers[0];
  }
  if (reading_.gives == Shape::Gives::truth) {
    if (value.kind != Value::Kind::boolean) returned->other_kind = kind_of(value);
    return returned;
  }
  if (reading_.result == Task::Result::table) {
    const std::string& pattern = calls[1].arguments[0];
    cut_table(replaced(replaced(pattern, "\\\\", "x"), "\\", "").size() - 2, value.items);
  }
  const auto take_whole = [&](Value& number, const char* place) {
    if (number.text.size() >= 10 && is_among(number.text, "4294967295 18446744073709551615"))
      number.text = "-1";  // npos
    if (number.kind != Value::Kind::whole) returned->other_kind = place + kind_of(number);
  };
  if (is_number) take_whole(value, "");
  for (Value& item : value.items) take_whole(item, "a list that holds ");
  if (is_number == value.is_list()) returned->other_kind = kind_of(value);
  return returned;
}

std::string FunctionHarness::expected(const std::string& answer) const {
  if (reading_.gives == Shape::Gives::truth)
    return split(answer) == Strings{"-1"} ? "false" : "true";
  if (reading_.first_index == 0 || reading_.result == Task::Result::table) return answer;
  Strings indexes = split(answer, "[], \r\n");
  for (std::string& index : indexes) index = std::to_string(std::atoll(index.c_str()) + 1);
  return contains(answer, "[") ? leetcode::list_of(indexes) : join(indexes, " ");
}

void FunctionHarness::keep_short_inputs(CaseRun& run) const {
  const Strings inputs = inputs_in(read_file(run.test.input, leetcode::kLargestCase)),
                answers = run.test.answer.empty()
                              ? Strings{}
                              : split(read_file(run.test.answer, leetcode::kLargestCase), "\n");
  Strings kept;
  std::string kept_answers;
  for (size_t i = 0; i < inputs.size(); ++i) {
    if (!is_within(inputs[i], reading_.longest_string)) continue;
    kept.push_back(inputs[i]);
    if (i < answers.size()) kept_answers += answers[i] + "\n";
  }
  write_anew(run.test.input = run.scratch / "short.in",
             fmt::format("{}\n{}", kept.size(), join(kept, "")));
  if (!run.test.answer.empty())
    write_anew(run.test.answer = run.scratch / "short.ans", kept_answers);
}

void FunctionHarness::prepare(CaseRun& run) const {
  if (reading_.counts_inputs && reading_.longest_string > 0) keep_short_inputs(run);
  CallHarness::prepare(run);
  const bool differs = reading_.gives == Shape::Gives::truth ||
                       (reading_.first_index > 0 && reading_.result != Task::Result::table);
  if (run.test.answer.empty() || !differs) return;
  std::string answers;
  for (const std::string& line : split(read_file(run.test.answer, leetcode::kLargestCase), "\n"))
    answers += expected(line) + "\n";
  write_anew(run.test.answer = run.scratch / "expected", answers);
}

void FunctionHarness::check(const CaseRun& run, const Run& ended, Outcome& outcome) const {
  CallHarness::check(run, ended, outcome);
  // The sanitizers cannot make a few letters take that long, so no other build need be waited for.
  if (outcome.verdict() == Verdict::TLE && fs::file_size(run.test.input) < kShortInput)
    outcome.maybe_sanitizer_fault = false;
}

}  // namespace judge::study
