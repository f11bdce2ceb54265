#include "report/advice.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "report/coverage.hpp"
#include "report/text.hpp"

namespace judge {
namespace {

constexpr size_t kLongInput = 100;  // bytes

bool is_value(const std::string& word) {
  return word.size() > 1 && word.front() == '\'' && word.back() == '\'';
}

// A value from the input is always quoted, so that the reader sees where it starts and ends.
std::string step_word(const std::string& word) {
  if (!is_value(word)) return shell_word(word);
  const std::string value = word.substr(1, word.size() - 2), safe = shell_word(value);
  return safe == value ? word : safe;
}

// `kmp-explain --text 'ab' --all` becomes `make explain TEXT='ab' ARGS=--all`.
std::string as_make_command(const Strings& words, const fs::path& checkout) {
  std::string before, command = "make ";
  if (!fs::equivalent(checkout, ".") || !users_other_folder().empty())
    command += "-sC " + shell_word(checkout.string()) + " ";
  command += "explain";
  Strings others;
  for (size_t i = 1; i < words.size(); ++i) {
    if (i + 1 == words.size() || !is_value(words[i + 1]) ||
        !is_among(words[i], "--text --pattern")) {
      others.push_back(step_word(words[i]));
      continue;
    }
    std::string setting = words[i].substr(2) + "=";
    for (char& letter : setting) letter = static_cast<char>(std::toupper(letter));
    setting += step_word(words[++i]);
    // Make drops the spaces that an argument's value starts with, but not a variable's.
    if (contains(kSpaces, words[i].substr(1, 1))) {
      before += setting + " ";
    } else {
      command += " " + setting;
    }
  }
  if (!others.empty()) command += " ARGS=" + shell_word(replaced(join(others, " "), "$", "$$"));
  return before + command;
}

}  // namespace

std::string hint_line(const Outcome& failure) {
  const std::string count = failed_text(failure), hint = escaped(hint_of(failure));
  if (!count.empty()) return fmt::format("    {}{}{}\n", count, hint.empty() ? "" : " ", hint);
  return hint.empty() ? "" : "    hint: " + hint + "\n";
}

std::string next_step_command(const Outcome& failure, const Invocation& invocation) {
  Strings words = failure.display.next_step;
  if (!words.empty() && words[0] == "kmp-explain" && contains(invocation.program, "/")) {
    // It is not on the PATH then, and in a checkout it may not be built yet.
    const fs::path root = invocation.shipped.parent_path();
    if (fs::exists(root / "Makefile")) return as_make_command(words, root);
    words[0] = fs::path(invocation.program).replace_filename(words[0]);
  }
  for (std::string& word : words) word = step_word(word);
  return join(words, " ");
}

std::string rerun_command(const SolutionResult& solution, const Outcome& outcome,
                          const Invocation& invocation) {
  const bool by_name = solution.folder.parent_path() == invocation.shipped &&
                       !fs::exists(users_other_folder() / solution.problem);
  Strings words{invocation.program, "run", by_name ? solution.problem : operand(solution.folder),
                "--solution", operand(solution.submission.file)};
  words.insert(words.end(), invocation.options.begin(), invocation.options.end());
  const Strings cases = outcome.fails_with.value_or(Strings{outcome.name});
  for (const std::string& name : cases.empty() ? invocation.cases : cases)
    append(words, {"--case", name});
  for (std::string& word : words) word = shell_word(word);
  return join(words, " ");
}

std::string advice_lines(const Outcome& failure, const Invocation& invocation) {
  const std::string step = next_step_command(failure, invocation);
  return hint_line(failure) + (step.empty() ? "" : "    next step: " + step + "\n");
}

std::string long_inputs_line(const Outcome& smallest, bool shorter_pass) {
  if (!shorter_pass || smallest.input_size < kLongInput || smallest.fails_with ||
      (smallest.verdict() != Verdict::WA && smallest.verdict() != Verdict::RE))
    return "";
  return fmt::format(
      "    Only long inputs fail, and the shortest has {} bytes. A likely cause is a fixed "
      "bound that is too small, on an array or on a loop.\n",
      smallest.input_size);
}

std::string slow_line(const SolutionResult& solution) {
  const auto is_answer = [](const Outcome& each) { return each.passed(); };
  const auto is_slow_or_right = [&](const Outcome& each) {
    return is_answer(each) || (each.verdict() == Verdict::TLE && each.input_size >= kLongInput);
  };
  if (std::ranges::none_of(solution.outcomes, is_answer) ||
      !std::ranges::all_of(solution.outcomes, is_slow_or_right))
    return "";
  const std::string& more = solution.built.plan->if_slow;
  return fmt::format("    Every answer that it gave in time is right.{}{}\n",
                     more.empty() ? "" : " ", escaped(more));
}

std::string doubt_lines(const Remarks& remarks) {
  std::string text;
  for (const Doubt& doubt : remarks.doubts)
    text += fmt::format("{} {}\n      To settle this, {}.\n", painted(Tone::bad, "doubt"),
                        escaped(doubt.cause), escaped(doubt.fix));
  return text;
}

std::string reproduction_lines(const Reproduction& reproduction) {
  if (reproduction.debugger)
    return "\nThe debugger stops in your code. Type `next` to run a line, `print NAME` to see a "
           "variable, and `quit` to leave.\n";
  const Command& run = reproduction.run;
  Strings words;
  for (const std::string& setting : run.environment) {
    if (!contains(setting, "=") && !environment(setting.c_str()).empty())
      append(words, {"-u", setting});
  }
  for (const std::string& setting : run.environment) {
    if (contains(setting, "=")) words.push_back(setting);
  }
  append(words, run.arguments);
  for (std::string& word : words) word = shell_word(word);
  return fmt::format(
      "\n--debugger opens a debugger for C and C++ alone. This command repeats the run:\n"
      "    (cd {} && env {} < {})\nIts input file is {}\n",
      shell_word(run.folder.string()), join(words, " "), shell_word(run.input.filename().string()),
      escaped(run.input.string()));
}

}  // namespace judge
