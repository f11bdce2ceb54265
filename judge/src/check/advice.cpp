#include "check/advice.hpp"

#include "base/strings.hpp"

namespace judge {
namespace {

constexpr std::int64_t kLargestForNextStep = 150;  // bytes of input

// Nothing unless the words use the input's last line, and no line that it lacks.
Strings with_lines(Strings words, const std::string& input) {
  const Strings lines = split(input, "\n");
  if (!has(words, fmt::format("{{{}}}", lines.size()))) return {};
  for (std::string& word : words) {
    if (word.size() != 3 || word[0] != '{') continue;
    const auto number = static_cast<size_t>(word[1] - '0');
    if (number < 1 || number > lines.size() || contains(lines[number - 1], "\\")) return {};
    word = lines[number - 1];
    if (word.size() > 1 && word.front() == '"' && word.back() == '"')
      word = word.substr(1, word.size() - 2);
    word = fmt::format("'{}'", word);
  }
  return words;
}

}  // namespace

void take_feedback(const fs::path& folder, Outcome& outcome) {
  const auto text = [&](const char* name) {
    return fs::is_regular_file(folder / name) ? std::string(Reader(folder / name).window()) : "";
  };
  outcome.failing_part = text("failing_input.txt");
  outcome.display.next_step = split(text("next_step.txt"));
  if (const fs::path file = folder / "failing_numbers.txt"; fs::is_regular_file(file)) {
    for (const std::string& number : split(read_file(file, 64 * kMiB)))
      outcome.failing_inputs.push_back(std::strtoull(number.c_str(), nullptr, 10) - 1);
  }
  if (!text("failing_output.txt").empty())
    outcome.display.actual = excerpt(folder / "failing_output.txt", 0, 3);
  if (!text("expected_output.txt").empty())
    outcome.display.expected = excerpt(folder / "expected_output.txt", 0, 3);
}

void advise(const Plan& plan, const Case& test, Outcome& outcome) {
  outcome.display.hint = test.rules.hint;
  const Strings more = std::exchange(outcome.display.next_step, {});
  if (outcome.input_size > kLargestForNextStep) return;
  outcome.display.next_step = with_lines(
      plan.next_step, outcome.failing_part.empty() ? read_file(test.input, kLargestForNextStep)
                                                   : outcome.failing_part);
  if (!outcome.display.next_step.empty()) append(outcome.display.next_step, more);
}

}  // namespace judge
