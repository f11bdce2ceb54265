#include "check/checkers.hpp"

#include <algorithm>

#include "base/strings.hpp"

namespace judge {

namespace {

constexpr int kKattisAccepts = 42, kKattisRejects = 43, kTestlibPoints = 7;

// A line that starts with "ok" is testlib's acceptance, which may quote any text.
bool says_wrong(const std::string& line) {
  const std::string plain = join(split(line, " \t_-"), " ");
  return line.starts_with("points ") ||
         (!line.starts_with("ok ") &&
          contains(replaced(plain, "wrong answers", ""), "wrong answer"));
}

}  // namespace

Command Checker::command(const Case& test, const fs::path& output, bool interacts,
                         const fs::path& scratch) const {
  const fs::path feedback = scratch / "feedback";
  clear_folder(feedback);
  const bool kattis = checker.kind == CheckerSpec::Kind::kattis;
  // It gets copies, as it could open one for writing by mistake.
  const fs::path input = scratch / "given.in", answer = scratch / "given.ans";
  write_copy(test.input, input);
  write_copy(test.answer.empty() ? "/dev/null" : test.answer, answer);
  Strings words{input, output, answer};
  if (kattis) {
    words = {input, answer, feedback / ""};
    append(words, test.rules.checker_arguments);
    if (checker.source.stem() == fs::path(test.rules.named_checker).stem())
      append(words, test.rules.named_arguments);
  }
  Command command = program.command(limits, words);
  command.folder = feedback;
  command.success = kattis ? kKattisAccepts : 0;
  if (kattis && !interacts) command.input = output;
  return command;
}

bool Checker::died(const Run& run) const {
  return run.code <= 2 && !run.succeeded() &&
         std::ranges::any_of(program.uncaught,
                             [&](const std::string& sign) { return contains(run.messages, sign); });
}

std::optional<std::string> Checker::rejection(const Case& test, const Command& command,
                                              const Run& run) const {
  const bool kattis = checker.kind == CheckerSpec::Kind::kattis;
  const fs::path note = command.folder / "judgemessage.txt";
  const std::string said =
      fs::exists(note) ? std::string(Reader(note).window()) : program.relocated(run.messages);
  const std::string message = join(split(said.substr(0, 400)), " ");
  if (died(run))
    throw CheckerFailed("the checker {} crashed on {}, so there is no verdict; fix it first\n{}",
                        program.name, test.name, program.relocated(run.messages));
  if (run.ending == Ending::exited) {
    // testlib's _pc(n) exits with n, even with 0, and only a line of its message tells.
    const std::string lines = "\n" + lower_case(said);
    if (!kattis && (contains(lines, "\npartially correct") ||
                    contains(lines, "partially correct (") || run.code == kTestlibPoints))
      return fmt::format("checker: {}; a score is not a pass, as scores are not computed",
                         message.empty() ? "points" : message);
    if (!kattis && run.code == 0 && std::ranges::any_of(split(lines, "\n"), says_wrong))
      throw CheckerFailed(
          "the checker {} accepts {} by its exit code, but says: {}; it must exit with 1 to reject",
          program.name, test.name, message);
    if (run.code == command.success) return {};
    if (kattis ? run.code == kKattisRejects : is_among(std::to_string(run.code), "1 2 4 8"))
      return message.empty() ? "the checker rejects it" : "checker: " + message;
  }
  throw CheckerFailed(
      "the checker {} failed on {} ({}{}), so there is no verdict; it must exit with {}",
      program.name, test.name, run.describe(), message.empty() ? "" : ": " + message,
      kattis ? "42 or 43" : "0, 1 or 2");
}

Outcome outcome_of(const Case& test, const Program& solution, const Checker& interactor,
                   const Command& its_command, const Dialogue& dialogue) {
  Outcome outcome = outcome_of(test, solution, dialogue.solution);
  outcome.display.dialogue = dialogue.last_lines;
  const Run& run = dialogue.interactor;
  // When the solution breaks a limit, the interactor is stopped with it, and has no verdict.
  // A script may also die of the silence that a crash leaves.
  const bool stopped =
      !dialogue.interactor_first && !outcome.passed() &&
      (outcome.verdict() == Verdict::RE ? interactor.died(run) : run.ending == Ending::signalled);
  const std::optional<std::string> rejection =
      stopped ? std::nullopt : interactor.rejection(test, its_command, run);
  if (rejection && (dialogue.interactor_first || outcome.passed())) {
    outcome.evidence = {};  // how the solution ended after that does not count
    outcome.reject(replaced(*rejection, "checker", "interactor"));
  }
  if (dialogue.solution.ending == Ending::wall_limit && !dialogue.interactor_first)
    outcome.reason = fmt::format(
        "both sides waited for the other; the solution and the interactor {} must each flush "
        "standard "
        "output after every line",
        interactor.program.name);
  return outcome;
}

}  // namespace judge
