#include "check/check.hpp"

#include "base/decode.hpp"
#include "base/strings.hpp"
#include "check/compare.hpp"

namespace judge {
namespace {

Verdict verdict_of(const Run& run) {
  switch (run.ending) {
    case Ending::cpu_limit:
    case Ending::wall_limit:
      return Verdict::TLE;
    case Ending::memory_limit:
      return Verdict::MLE;
    case Ending::output_limit:
      return Verdict::OLE;
    default:
      return run.succeeded() ? Verdict::AC : Verdict::RE;
  }
}

// The checker's reason, if it rejects.
std::optional<std::string> ask(const ReadyChecker& checker, const Case& test,
                               const fs::path& output, const Launch& launch) {
  const fs::path feedback = output.parent_path() / "feedback";
  fs::remove_all(feedback);
  fs::create_directory(feedback);
  const bool kattis = checker.kind == Checker::Kind::kattis;
  Command command{.arguments = checker.command,
                  .folder = feedback,
                  .limits = {30, kToolLimits.memory, kToolLimits.output}};
  Strings files{test.input, output, test.answer};
  if (kattis) {
    files = {test.input, test.answer, feedback / ""};
    files.insert(files.end(), test.rules.checker_arguments.begin(),
                 test.rules.checker_arguments.end());
    command.input = output;
  }
  command.arguments.insert(command.arguments.end(), files.begin(), files.end());
  const Run run = launch(command);
  const fs::path note = feedback / "judgemessage.txt";
  const std::string said = fs::exists(note) ? std::string(Reader(note).window()) : run.messages;
  const std::string message = join(split(said.substr(0, 400)), " ");
  if (run.ending == Ending::exited) {
    if (run.code == (kattis ? 42 : 0)) return {};
    if (kattis ? run.code == 43 : run.code == 1 || run.code == 2)
      return message.empty() ? "the checker rejects it" : "checker: " + message;
  }
  throw Error("the checker {} failed on {} ({}{}), so there is no verdict; it must exit with {}",
              checker.name, test.name, run.describe(), message.empty() ? "" : ": " + message,
              kattis ? "42 or 43" : "0, 1 or 2");
}

std::string explain(const Case& test, const fs::path& output, const Difference& difference,
                    const Outcome& outcome) {
  Rules loose = test.rules;
  loose.space_sensitive = false;
  if (test.rules.space_sensitive && !first_difference(test.answer, output, loose)) {
    return fmt::format("only whitespace differs, first on line {}", outcome.actual.line);
  }
  if (static_cast<std::uintmax_t>(difference.in_output) == fs::file_size(output))
    return "the output ends too soon";
  return fmt::format("line {} of the output differs", outcome.actual.line);
}

}  // namespace

Outcome check(const Case& test, const Run& run, const fs::path& output,
              const std::optional<ReadyChecker>& checker, const Launch& launch) {
  Outcome outcome;
  outcome.name = test.name;
  outcome.verdict = verdict_of(run);
  outcome.usage = run.usage;
  outcome.messages = run.messages;
  std::optional<Difference> difference;
  if (outcome.verdict != Verdict::AC) {
    outcome.reason = run.describe();
  } else if (checker) {
    const std::optional<std::string> rejection = ask(*checker, test, output, launch);
    if (!rejection) return outcome;
    outcome.verdict = Verdict::WA;
    outcome.reason = *rejection;
  } else {
    difference = first_difference(test.answer, output, test.rules);
    if (!difference) return outcome;
    outcome.verdict = Verdict::WA;
  }
  outcome.input_size = fs::file_size(test.input);
  outcome.input = excerpt(test.input, 0, 7);
  outcome.expected = excerpt(test.answer, difference ? difference->in_answer : 0, 3);
  outcome.actual = excerpt(output, difference ? difference->in_output : 0, 3);
  if (difference) outcome.reason = explain(test, output, *difference, outcome);
  return outcome;
}

std::string failing_line(const std::string& report, const std::vector<fs::path>& files) {
  size_t first = std::string::npos;
  fs::path culprit;
  for (const fs::path& file : files) {
    const size_t at = report.find(file.string() + ":");
    if (at < first) std::tie(first, culprit) = std::pair(at, file);
  }
  if (culprit.empty()) return "";
  const long line = std::strtol(&report[first + culprit.string().size() + 1], nullptr, 10);
  const std::string source = read_text(culprit, 16 * kMiB);
  size_t start = 0;
  for (long i = 1; i < line && start < source.size(); ++i) start = source.find('\n', start) + 1;
  const std::string code =
      source.substr(start, std::min<size_t>(source.find('\n', start) - start, 200));
  return fmt::format("{}:{}: {}", shown(culprit), line, join(split(code), " "));
}

}  // namespace judge
