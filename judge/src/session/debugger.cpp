#include "session/debugger.hpp"

#include "base/strings.hpp"
#include "session/case_run.hpp"
#include "session/choose.hpp"

namespace judge {
namespace {

fs::path find_debugger(const std::string& chosen) {
  const std::string names = is_among(chosen, "gdb lldb") ? chosen : "gdb lldb";
  for (const std::string& name : split(names)) {
    if (fs::path program = find_program(name); !program.empty()) return program;
  }
  throw Error("--debugger needs {}; install the package {}", replaced(names, " ", " or "),
              split(names)[0]);
}

// The input has a plain name in the working folder, so no debugger's quoting rules matter.
Command debugger_command(const fs::path& debugger, const Program& program, Command run,
                         const fs::path& sources) {
  const std::string input = run.input.filename(), file = run.arguments[0];
  run.arguments = debugger.filename() == "gdb"
                      ? Strings{debugger, "-q",
                                "-d",     sources,
                                "-ex",    "tbreak -qualified " + program.entry,
                                "-ex",    "run < " + input,
                                file}
                      : Strings{debugger,
                                "-o",
                                "breakpoint set --one-shot true --name " + program.entry,
                                "-o",
                                "process launch --stdin " + input,
                                "--",
                                file};
  // At an error, a sanitizer then stops the program where the debugger can show it.
  for (std::string& setting : run.environment) {
    if (contains(setting, "SAN_OPTIONS=")) setting += ":abort_on_error=1";
  }
  return run;
}

}  // namespace

Reproduction reproduce(const fs::path& file, const LoadedProblem& task, Case test,
                       const std::string& part, const std::string& calls,
                       const std::string& debugger, Resources& resources) {
  if (task.plan->interactor) throw Error("--debugger cannot run an interactive problem; drop it");
  if (!part.empty()) write_file(test.input = resources.cache.stage() / "part", part);
  Sources sources = resources.builder.gather(file, Use::solution, task.problem.build_rules);
  sources.for_debugger = true;
  const BuiltSolution solution = build_solution(
      sources, task, task.plan->cases.empty() ? std::vector{test} : task.plan->cases, resources);
  const Program& program = solution.program;
  if (!program.built())
    throw Error("{} does not compile for the debugger\n{}", program.name, program.messages);
  Command run = start_case(solution, program, false, test, resources).command;
  set_up(program, run, task.plan->files, resources);
  const std::string name = "judge-input.txt",
                    input = calls.empty() ? read_file(run.input, 1024 * kMiB) : calls;
  write_file(run.folder / name, input);
  run.folder = resources.cache.commit(run.folder, digest({digest(run.arguments), input}));
  run.input = run.folder / name;
  if (program.checks == Checks::none) return {run};
  return {run, debugger_command(find_debugger(debugger), program, run, sources.beside)};
}

}  // namespace judge
