#include "report/advice.hpp"

#include "base/strings.hpp"
#include "report/text.hpp"

namespace judge {
namespace {

constexpr size_t kLongInput = 100;  // bytes

// A value from the input is always quoted, so that the reader sees where it starts and ends.
std::string step_word(const std::string& word) {
  if (word.size() < 2 || word.front() != '\'' || word.back() != '\'') return shell_word(word);
  const std::string value = word.substr(1, word.size() - 2), safe = shell_word(value);
  return safe == value ? word : safe;
}

}  // namespace

std::string advice_lines(const Outcome& failure, const Invocation& invocation) {
  std::string hint = failure.hint.empty() ? "" : "    hint: " + escaped(failure.hint) + "\n";
  Strings words = failure.next_step;
  if (words.empty()) return hint;
  // In a checkout, the programs beside the judge are not on the PATH.
  const fs::path beside = fs::path(invocation.program).replace_filename(words[0]);
  if (contains(invocation.program, "/") && is_executable(beside)) words[0] = beside;
  for (std::string& word : words) word = step_word(word);
  return hint + "    next step: " + join(words, " ") + "\n";
}

std::string long_inputs_line(const Outcome& smallest, bool shorter_pass) {
  if (!shorter_pass || smallest.input_size < kLongInput || smallest.fails_with ||
      (smallest.verdict != Verdict::WA && smallest.verdict != Verdict::RE))
    return "";
  return fmt::format(
      "    Only long inputs fail, and the shortest has {} bytes. A likely cause is an array of a "
      "fixed size "
      "that is too small.\n",
      smallest.input_size);
}

std::string reproduction_lines(const Reproduction& reproduction) {
  if (reproduction.debugger)
    return "\nThe debugger stops in your code. Type `next` to run a line, `print NAME` to see a "
           "variable, and `quit` to leave.\n";
  const Command& run = reproduction.run;
  Strings words;
  for (const std::string& word : run.arguments) words.push_back(shell_word(word));
  return fmt::format(
      "\n--debugger opens a debugger for C and C++ alone. This command repeats the run:\n"
      "    (cd {} && {} < {})\nIts input file is {}\n",
      shell_word(run.folder.string()), join(words, " "), shell_word(run.input.filename().string()),
      escaped(run.input.string()));
}

}  // namespace judge
