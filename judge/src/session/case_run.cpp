#include "session/case_run.hpp"

#include "base/decode.hpp"
#include "base/strings.hpp"
#include "check/advice.hpp"
#include "check/compare.hpp"
#include "run/system.hpp"

namespace judge {
namespace {

constexpr int kDebugTime = 10;     // a sanitized build may need this many times the time
constexpr int kMostSlowdown = 50;  // over a plain build; the sanitizers alone have caused up to 17

std::string wrote_files(const Program& program, const fs::path& folder) {
  std::vector<fs::path> files = list_folder(folder);
  std::erase_if(files,
                [&](const fs::path& file) { return program.working.contains(file.filename()); });
  if (files.empty()) return "";
  const fs::path name = files.back().filename();
  return fmt::format(
      "; it wrote the file {}, which is judged only with --file-io {}", name.string(),
      name.extension() == ".out" ? name.stem().string() : "input.txt," + name.string());
}

// Moves the file that the problem asks for to where standard output went.
void take_output_file(const FileIo& files, const Command& command, Outcome& outcome) {
  const fs::path file = command.folder / files.output;
  if (!fs::is_regular_file(fs::symlink_status(file))) {
    if (outcome.passed())
      outcome.reject(
          fmt::format("it did not write {}{}", files.output,
                      fs::file_size(command.output) ? ", and standard output is not judged" : ""));
    return;
  }
  if (fs::space(file).available < static_cast<std::uintmax_t>(kMiB))
    throw Error("cannot judge {}; check the free space", files.output);
  if (fs::file_size(file) > static_cast<std::uintmax_t>(command.limits.output)) {
    outcome.evidence.ending = Ending::output_limit;
    outcome.reason = "over the output limit";
  }
  fs::rename(file, command.output);
}

Outcome converse(const Program& solution, const Checker& interactor, const Case& test,
                 Command command, Resources& resources) {
  const fs::path result = std::exchange(command.output, "");
  write_file(result, "");
  const Command partner = interactor.command(test, result, true, resources.scratch());
  return outcome_of(test, solution, interactor, partner,
                    resources.runner.converse(command, partner));
}

void check_output(const Checkers& checkers, const Case& test, const fs::path& output,
                  Outcome& outcome, Resources& resources) {
  for (const Checker& checker : checkers.all) {
    const Command command = checker.command(test, output, false, resources.scratch());
    const auto rejection = checker.rejection(test, command, resources.runner.run(command));
    if (const fs::path file = command.folder / "learned.txt"; fs::is_regular_file(file))
      outcome.learned = join(split(Reader(file).window().substr(0, 500)), " ");
    take_feedback(command.folder, outcome);
    if (!rejection) continue;
    return outcome.reject(*rejection +
                          (checkers.all.size() > 1 ? " (" + checker.program.name + ")" : ""));
  }
  if (!checkers.all.empty() || checkers.interactor->checker.decides_alone || fs::is_empty(output))
    return;
  if (test.answer.empty() || first_difference(test.answer, output, {}))
    throw Error(
        "on {} the interactor wrote a result that {}, and nothing checks it; name its checker with "
        "--checker, or give --checker /bin/true if the interactor decides alone",
        test.name, test.answer.empty() ? "has no answer" : "differs from the answer");
}

}  // namespace

Limits limits_for(const BuiltSolution& solution, const Case& test, bool relaxed) {
  Limits limits = test.limits.applied_to({});
  if (limits.output == 0) {
    const std::uintmax_t answer =
        test.answer.empty() || solution.plan->interactor ? 64 * kMiB : fs::file_size(test.answer);
    limits.output = 8 * kMiB + 2 * static_cast<std::int64_t>(answer);
  }
  if (solution.mode.prints_result) limits.output += 256 * kMiB;
  if (relaxed) {
    limits.seconds *= kDebugTime;
    limits.memory = memory_with_sanitizers(limits.memory);
  }
  return limits;
}

// The input is copied, as the program could write to it, even through /dev/stdin.
void set_up(const Program& program, Command& command, const FileIo& files,
            const Resources& resources) {
  command.folder = resources.scratch("work");
  clear_folder(command.folder);
  for (const auto& [name, file] : program.working) {
    fs::create_directories((command.folder / name).parent_path());
    write_copy(file, command.folder / name);
  }
  if (command.input == "/dev/null") return;
  const fs::path copy =
      files.input.empty() ? resources.scratch("standard-input") : command.folder / files.input;
  write_copy(command.input, copy);
  command.input = copy;
}

CaseRun start_case(const BuiltSolution& solution, const Program& program, bool relaxed,
                   const Case& test, Resources& resources) {
  const Limits limits = limits_for(solution, test, relaxed);
  CaseRun case_run{
      *solution.plan,
      program,
      test,
      program.command(limits),
      resources.scratch(),
      limits,
      is_inside(test.input, resources.cache.scratch()) || test.name.starts_with("generated/")
          ? test.name
          : shown(test.input)};
  if (!resources.settings.raw) {
    case_run.test.input = clean_file(test.input, resources.scratch("clean.in"), test.encoding);
    if (!test.answer.empty())
      case_run.test.answer = clean_file(test.answer, resources.scratch("clean.ans"), test.encoding);
    if (case_run.test.answer != test.answer) case_run.saved_answer = test.answer;
  }
  append(case_run.test.rules.checker_arguments, solution.mode.checker_arguments);
  case_run.command.input = case_run.test.input;
  case_run.command.output = resources.scratch("output");
  case_run.command.folder = resources.scratch("work");
  solution.harness->prepare(case_run);
  return case_run;
}

Outcome end_case(const BuiltSolution& solution, const Checkers& checkers, const CaseRun& case_run,
                 const Run& run, Outcome outcome, Resources& resources) {
  const Plan& plan = *solution.plan;
  const Command& command = case_run.command;
  solution.harness->check(case_run, run, outcome);
  outcome.answered = !case_run.test.answer.empty() || checkers.interactor;
  if (outcome.passed() && outcome.answered && plan.has_checker())
    check_output(checkers, case_run.test, command.output, outcome, resources);
  outcome.input_size = fs::file_size(case_run.test.input);
  if (outcome.passed() && outcome.answered) return outcome;
  if (plan.files.output.empty() && plan.files.input.empty())
    outcome.reason += wrote_files(case_run.program, command.folder);
  fs::path shown = solution.harness->shown_input(case_run);
  if (!outcome.failing_part.empty())
    write_anew(shown = case_run.scratch / "part", outcome.failing_part);
  describe_failure(case_run.test, case_run.program, shown, command.output, outcome);
  if (outcome.read_input) advise(plan, case_run.test, outcome);
  return outcome;
}

Outcome retry_without_sanitizers(const BuiltSolution& solution, const JudgeBuild& judge) {
  Outcome first = judge(solution.program, solution.program.checks == Checks::debug);
  if (!first.maybe_sanitizer_fault) return first;
  Outcome plain = judge(solution.plain(), false);
  if (!plain.passed()) return plain;
  Outcome again = judge(solution.program, true);
  // Memory that was never set differs in the two builds, and LeetCode's is the sanitized one.
  if (again.verdict() == Verdict::TLE && again.usage.cpu_ms > kMostSlowdown * plain.usage.cpu_ms) {
    again.reason =
        "with the sanitizers, which LeetCode uses, it does not end even with wider limits. It ends "
        "without them, so it may read memory that was never set";
    again.maybe_sanitizer_fault = false;
  }
  if (again.maybe_sanitizer_fault)
    plain.remarks.doubt(
        "the sanitized build could not finish every case, and those were judged without the "
        "sanitizers",
        "add --plain (PLAIN=1) to judge without them");
  return again.maybe_sanitizer_fault || again.passed() ? plain : again;
}

Outcome judge_case(const BuiltSolution& solution, const Checkers& checkers, const Case& test,
                   Resources& resources) {
  const FileIo& files = solution.plan->files;
  return retry_without_sanitizers(solution, [&](const Program& program, bool relaxed) {
    CaseRun case_run = start_case(solution, program, relaxed, test, resources);
    Command& command = case_run.command;
    set_up(program, command, files, resources);
    if (!files.input.empty()) command.input = "/dev/null";
    const Run run = checkers.interactor ? Run{} : resources.runner.run(command);
    Outcome outcome = checkers.interactor ? converse(program, *checkers.interactor, case_run.test,
                                                     command, resources)
                                          : outcome_of(test, program, run);
    if (!files.output.empty()) take_output_file(files, command, outcome);
    return end_case(solution, checkers, case_run, run, std::move(outcome), resources);
  });
}

void run_helper(const Program& helper, Command command, const std::string& task,
                Resources& resources) {
  if (command.folder == ".") set_up(helper, command, {}, resources);
  const Run run = resources.runner.run(command);
  if (run.succeeded()) return;
  throw Error("{} failed ({}) while {}; fix it first\n{}", helper.name, run.describe(), task,
              helper.relocated(run.messages));
}

void solve(const BuiltSolution& solution, const Checkers& checkers, const Case& test,
           const Limits& limits, const std::string& task, Resources& resources) {
  const Program& reference = solution.program;
  const Plan& plan = *solution.plan;
  CaseRun case_run{plan,
                   reference,
                   {test.name, test.input, "", test.rules},
                   reference.command(limits),
                   resources.scratch(),
                   limits,
                   test.name};
  Command& command = case_run.command;
  command.input = test.input;
  command.output = test.answer;
  solution.harness->prepare(case_run);
  set_up(reference, command, plan.files, resources);
  if (checkers.interactor) {
    const Outcome outcome =
        converse(reference, *checkers.interactor, case_run.test, command, resources);
    if (outcome.passed()) return;
    throw Error("{} failed ({}) while {}; fix it first", reference.name, outcome.reason, task);
  }
  run_helper(reference, command, task, resources);
  Outcome outcome;
  solution.harness->check(case_run, {}, outcome);
  if (!outcome.passed())
    throw Error("{} failed ({}) while {}; fix it first", reference.name, outcome.reason, task);
  const fs::path file = command.folder / plan.files.output;
  if (!plan.files.output.empty() && fs::is_regular_file(file)) fs::rename(file, test.answer);
  if (const std::string written = wrote_files(reference, command.folder);
      plan.files.output.empty() && !written.empty() && fs::is_empty(test.answer))
    throw Error("{} printed nothing while {}{}", reference.name, task, written);
}

Remarks remarks_about(const BuiltSolution& solution, const Outcome* failure,
                      const Resources& resources) {
  Remarks remarks = resources.builder.languages().remarks;
  remarks.add(solution.plan->remarks);
  remarks.add(solution.program.remarks);
  if (failure && solution.if_it_fails) remarks.doubts.push_back(*solution.if_it_fails);
  if (stack_cap() < solution.plan->model.limits.applied_to({}).memory)
    remarks.doubt_or_note(
        failure && failure->verdict() == Verdict::RE && contains(failure->reason, "SIGSEGV"),
        fmt::format("the stack is capped at {} MiB, as `ulimit -Hs` shows, so a deep "
                    "recursion may crash here and pass online",
                    stack_cap() / kMiB),
        sys::stack_advice());
  return remarks;
}

}  // namespace judge
