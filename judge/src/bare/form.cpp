#include "bare/form.hpp"

#include <algorithm>

#include "adapter/answers.hpp"
#include "bare/callers.hpp"
#include "base/strings.hpp"

namespace judge::bare {
namespace {

std::string in_quotes(const std::string& text) {
  return '"' + replaced(replaced(text, "\\", "\\\\"), "\"", "\\\"") + '"';
}

// An unsigned number with all bits set, such as std::string::npos, stands for -1.
std::string with_minus_one(std::string_view json) {
  std::string text;
  while (!json.empty()) {
    const std::string_view token = leetcode::take_token(json);
    text += is_among(token, "4294967295 18446744073709551615") ? "-1" : token;
  }
  return text;
}

bool is_plain(const std::string& text) {
  return std::ranges::all_of(text, [](char letter) { return letter >= ' ' && letter <= '~'; });
}

}  // namespace

FunctionHarness::FunctionHarness(WantedFunction wanted, Syntax syntax)
    : wanted_(std::move(wanted)), syntax_(syntax), entry_(caller_of(wanted_, syntax)) {}

std::vector<Strings> FunctionHarness::calls_in(const CaseRun& case_run) const {
  const size_t each = wanted_.strings.size();
  Strings strings;
  if (wanted_.many_calls) {
    strings = split(read_file(case_run.test.input, leetcode::kLargestCase));
    if (strings.empty() || (strings.size() - 1) % each != 0 ||
        strings[0] != std::to_string((strings.size() - 1) / each))
      throw Error("{}: it must start with the number of calls that follow", case_run.origin);
    strings.erase(strings.begin());
  } else {
    const leetcode::Call call = leetcode::calls_in(case_run.test.input, entry_).back();
    for (const std::string& value : call.arguments) {
      const bool simple = value.starts_with('"') && !contains(value, "\\");
      strings.push_back(simple ? value.substr(1, value.size() - 2) : "\n");
    }
  }
  if (!std::ranges::all_of(strings, is_plain))
    throw Error("{}: a bare function gets only strings of printable ASCII letters with no escapes",
                case_run.origin);
  std::vector<Strings> calls;
  for (auto at = strings.begin(); at < strings.end(); at += static_cast<long>(each))
    calls.emplace_back(at, at + static_cast<long>(each));
  return calls;
}

void FunctionHarness::prepare(CaseRun& case_run) const {
  std::string lines;
  for (Strings strings : calls_in(case_run)) {
    if (swapped) std::ranges::reverse(strings);
    if (syntax_ == Syntax::cpp) {
      lines += join(strings, "\t") + "\t\n";
      continue;
    }
    leetcode::Call call{entry_.name(), nullptr, {}, std::string(strings.size(), '-')};
    for (const std::string& text : strings) call.arguments.push_back(in_quotes(text));
    lines += leetcode::line_of({{entry_.owner.name, nullptr}, call}, {});
  }
  write_anew(case_run.command.input = case_run.scratch / "calls", lines);
}

// Nothing if it is the kind that the problem asks for.
std::string FunctionHarness::kind_of(const std::string& value) const {
  const bool list = value.starts_with('['), number = parse_number(value).has_value();
  if (wanted_.result == WantedFunction::Result::number ? number : list) return "";
  return list                            ? "a list"
         : number                        ? "a number"
         : value.starts_with('"')        ? "a string"
         : is_among(value, "true false") ? "true or false"
                                         : "nothing";
}

void FunctionHarness::check(const CaseRun& case_run, const Run&, Outcome& outcome) const {
  const std::vector<Strings> strings = calls_in(case_run);
  const std::string written = read_file(case_run.command.output, 2048 * kMiB);
  const Strings lines = split(written.substr(0, written.rfind('\n') + 1), "\n");
  const std::vector<leetcode::Call> calls{{entry_.owner.name, nullptr}, {entry_.name(), nullptr}};
  std::string output;
  leetcode::Returned last;
  size_t done = 0;
  for (; done < std::min(strings.size(), lines.size()); ++done) {
    std::string kind, value;
    try {
      // As from a language with no types, since the caller declares none.
      last = leetcode::read_returned(lines[done] + "\n", calls, entry_, Syntax::python)
                 .value_or(leetcode::Returned{});
      value = with_minus_one(leetcode::json_of(last.value));
      last.value = leetcode::parse_value(value);
      kind = kind_of(value);
    } catch (const leetcode::BadValue&) {
      kind = "a value that is neither a number nor a list";
    }
    if (probing && !kind.empty()) throw OtherResult(kind, kind == "a list");
    const bool as_words = wanted_.many_calls && value.starts_with('[');
    output += (as_words ? join(leetcode::items_of(value), " ") : value) + "\n";
    if (kind.empty()) continue;
    outcome.reject("it returns " + kind);
    break;
  }
  write_anew(case_run.command.output, output);
  if (outcome.verdict == Verdict::AC && done < strings.size())
    outcome.reject("the program ended before the function returned");
  if (wanted_.many_calls && done < strings.size())
    outcome.failing_part = fmt::format("1\n{}\n", join(strings[done], "\n"));
  if (outcome.verdict != Verdict::AC || case_run.test.answer.empty() || case_run.plan.has_checker())
    return;
  wanted_.many_calls ? Harness::check(case_run, {}, outcome)
                     : leetcode::check_answer(case_run, calls, {}, Syntax::python, last, outcome);
}

fs::path FunctionHarness::shown_input(const CaseRun& case_run) const {
  if (wanted_.many_calls) return case_run.test.input;
  const Strings strings = calls_in(case_run)[0];
  std::string text;
  for (size_t i = 0; i < strings.size(); ++i)
    text += fmt::format("{} = {}\n", wanted_.strings[i], in_quotes(strings[i]));
  write_anew(case_run.scratch / "named", text);
  return case_run.scratch / "named";
}

}  // namespace judge::bare
