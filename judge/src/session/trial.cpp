#include "session/trial.hpp"

#include "base/decode.hpp"
#include "base/strings.hpp"
#include "check/compare.hpp"
#include "leetcode/adapter.hpp"
#include "run/system.hpp"

namespace judge {
namespace {

// A sanitized, unoptimised build needs this many times the time and the memory.
constexpr int kDebugTime = 10, kDebugMemory = 4;

Limits limits_for(const Plan& plan, const Case& test, bool relaxed) {
  Limits limits = test.limits.applied_to({});
  if (limits.output == 0) {
    const std::uintmax_t answer =
        test.answer.empty() || plan.interactor ? 64 * kMiB : fs::file_size(test.answer);
    limits.output = 8 * kMiB + 2 * static_cast<std::int64_t>(answer);
  }
  if (relaxed) {
    limits.seconds *= kDebugTime;
    limits.memory = limits.memory * kDebugMemory + 256 * kMiB;
  }
  return limits;
}

// The input is copied, as the program could write to it.
void set_up(const Program& program, Command& command, const FileIo& files,
            const Resources& resources) {
  command.folder = resources.scratch("work");
  clear_folder(command.folder);
  for (const auto& [name, file] : program.working) {
    fs::create_directories((command.folder / name).parent_path());
    write_copy(file, command.folder / name);
  }
  if (!files.input.empty()) write_copy(command.input, command.folder / files.input);
}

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
    if (outcome.verdict == Verdict::AC)
      outcome.reject(
          fmt::format("it did not write {}{}", files.output,
                      fs::file_size(command.output) ? ", and standard output is not judged" : ""));
    return;
  }
  if (fs::space(file).available < static_cast<std::uintmax_t>(kMiB))
    throw Error("cannot judge {}; check the free space", files.output);
  if (fs::file_size(file) > static_cast<std::uintmax_t>(command.limits.output)) {
    outcome.verdict = Verdict::OLE;
    outcome.reason = "over the output limit";
  }
  fs::rename(file, command.output);
}

Outcome converse(const Program& solution, const Referee& interactor, const Case& test,
                 Command command, Resources& resources) {
  const fs::path result = std::exchange(command.output, "");
  write_file(result, "");
  const Command partner = interactor.command(test, result, true, resources.scratch());
  return outcome_of(test, solution, interactor, partner,
                    resources.runner.converse(command, partner));
}

void check_output(const Referees& referees, const Case& test, const fs::path& output,
                  Outcome& outcome, Resources& resources) {
  for (const Referee& checker : referees.checkers) {
    const Command command = checker.command(test, output, false, resources.scratch());
    if (const auto rejection = checker.rejection(test, command, resources.runner.run(command)))
      return outcome.reject(
          *rejection + (referees.checkers.size() > 1 ? " (" + checker.program.name + ")" : ""));
  }
  if (!referees.checkers.empty() || referees.interactor->checker.decides_alone ||
      fs::is_empty(output))
    return;
  if (test.answer.empty() || first_difference(test.answer, output, {}))
    throw Error(
        "on {} the interactor wrote a result that {}, and nothing checks it; name its checker with "
        "--checker, or give --checker /bin/true if the interactor decides alone",
        test.name, test.answer.empty() ? "has no answer" : "differs from the answer");
}

Trial trial_of(const Solver& solver, const Case& test, const Limits& limits, Resources& resources) {
  Trial trial{solver.plan,
              solver.program,
              test,
              solver.program.command(limits),
              resources.scratch(),
              limits,
              is_inside(test.input, resources.cache.scratch()) ? test.name : shown(test.input)};
  if (!resources.settings.raw) {
    trial.test.input = clean_file(test.input, resources.scratch("clean.in"));
    if (!test.answer.empty())
      trial.test.answer = clean_file(test.answer, resources.scratch("clean.ans"));
    if (trial.test.answer != test.answer) trial.saved_answer = test.answer;
  }
  trial.command.input = trial.test.input;
  trial.command.output = resources.scratch("output");
  solver.form->prepare(trial);
  return trial;
}

}  // namespace

Solver build_solver(Sources sources, const Plan& plan, Resources& resources) {
  Solver solver =
      leetcode::build_solver(std::move(sources), plan, resources.builder, resources.cache);
  solver.plan.caveat = solver.program.sanitized ? "both raised for --debug" : sys::caveat();
  return solver;
}

Referees build_referees(const Plan& plan, const Kit& kit, Resources& resources) {
  const auto built = [&](const Checker& checker) {
    return Referee{checker, resources.builder.build(checker.source, Use::checker, kit),
                   plan.checker_limits};
  };
  Referees referees;
  for (const Checker& checker : plan.checkers) referees.checkers.push_back(built(checker));
  if (plan.interactor) referees.interactor = built(*plan.interactor);
  return referees;
}

Outcome judge_case(const Solver& solver, const Referees& referees, const Case& test,
                   Resources& resources) {
  const auto& [solution, plan, form] = solver;
  Trial trial = trial_of(solver, test, limits_for(plan, test, solution.sanitized), resources);
  Command& command = trial.command;
  set_up(solution, command, plan.files, resources);
  if (!plan.files.input.empty()) command.input = "/dev/null";
  const Run run = referees.interactor ? Run{} : resources.runner.run(command);
  Outcome outcome = referees.interactor
                        ? converse(solution, *referees.interactor, trial.test, command, resources)
                        : outcome_of(test, solution, run);
  if (!plan.files.output.empty()) take_output_file(plan.files, command, outcome);
  form->check(trial, run, outcome);
  outcome.answered = !test.answer.empty() || referees.interactor;
  if (outcome.verdict == Verdict::AC && outcome.answered && plan.is_refereed())
    check_output(referees, trial.test, command.output, outcome, resources);
  if (outcome.verdict == Verdict::AC && outcome.answered) return outcome;
  if (plan.files.output.empty() && plan.files.input.empty())
    outcome.reason += wrote_files(solution, command.folder);
  describe_failure(trial.test, solution, form->shown_input(trial), command.output, outcome);
  return outcome;
}

void run_helper(const Program& helper, Command command, const std::string& task,
                Resources& resources) {
  if (command.folder == ".") set_up(helper, command, {}, resources);
  const Run run = resources.runner.run(command);
  if (run.succeeded()) return;
  throw Error("{} failed ({}) while {}; fix it first\n{}", helper.name, run.describe(), task,
              helper.relocated(run.messages));
}

void solve(const Solver& solver, const Referees& referees, const Case& test, const Limits& limits,
           const std::string& task, Resources& resources) {
  const auto& [reference, plan, form] = solver;
  Trial trial{plan,
              reference,
              {test.name, test.input, "", test.rules},
              reference.command(limits),
              resources.scratch(),
              limits,
              test.name};
  Command& command = trial.command;
  command.input = test.input;
  command.output = test.answer;
  form->prepare(trial);
  set_up(reference, command, plan.files, resources);
  if (referees.interactor) {
    const Outcome outcome =
        converse(reference, *referees.interactor, trial.test, command, resources);
    if (outcome.verdict == Verdict::AC) return;
    throw Error("{} failed ({}) while {}; fix it first", reference.name, outcome.reason, task);
  }
  run_helper(reference, command, task, resources);
  Outcome outcome;
  form->check(trial, {}, outcome);
  if (outcome.verdict != Verdict::AC)
    throw Error("{} failed ({}) while {}; fix it first", reference.name, outcome.reason, task);
  const fs::path file = command.folder / plan.files.output;
  if (!plan.files.output.empty() && fs::is_regular_file(file)) fs::rename(file, test.answer);
  if (const std::string written = wrote_files(reference, command.folder);
      plan.files.output.empty() && !written.empty() && fs::is_empty(test.answer))
    throw Error("{} printed nothing while {}{}", reference.name, task, written);
}

Strings standing_notes(const Plan& plan, const Resources& resources) {
  Strings notes = resources.builder.languages().notes;
  append(notes, plan.notes);
  if (stack_cap() < plan.model.limits.applied_to({}).memory) {
    notes.push_back(
        fmt::format("the stack is capped at {} MiB by this shell's `ulimit -Hs`, so a deep "
                    "recursion may crash here "
                    "and pass online; use a shell without that cap",
                    stack_cap() / kMiB));
  }
  return notes;
}

}  // namespace judge
