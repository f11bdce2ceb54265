#include "session/other_format.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "session/case_run.hpp"
#include "session/observe.hpp"

namespace judge {
namespace {

std::vector<Outcome> on_samples(const BuiltSolution& program, const LoadedProblem& loaded,
                                Resources& resources) {
  std::vector<Outcome> outcomes;
  for (const Case& test : stored_cases(*loaded.plan, loaded.problem.folder / "data/sample"))
    outcomes.push_back(judge_case(program, loaded.checkers(), test, resources));
  return outcomes;
}

bool is_accepted(const Outcome& outcome) { return outcome.passed(); }

}  // namespace

Strings problems_passed(BuiltSolution program, const WantedFunction& wanted, Resources& resources) {
  Strings passed;
  for (const std::string& name : wanted.programs) {
    const fs::path folder = wanted.folder.parent_path() / fs::path(name).filename();
    if (!fs::is_directory(folder)) continue;  // the problem was copied alone
    const LoadedProblem other = load_related(folder, resources);
    program.plan = other.plan;
    if (std::ranges::all_of(on_samples(program, other, resources), is_accepted))
      passed.push_back(name);
  }
  return passed;
}

void check_format(BuiltSolution& program, const adapter::Adapter& adapter,
                  const LoadedProblem& loaded, Resources& resources) {
  const std::vector<Outcome> outcomes = on_samples(program, loaded, resources);
  if (outcomes.empty() || std::ranges::any_of(outcomes, is_accepted)) return;
  const adapter::Declarations& declared = adapter.declared();
  const WantedFunction& wanted = adapter.wanted();
  const std::string file = program.program.name;
  if (!declared.reads_input && std::ranges::none_of(outcomes, &Outcome::read_input)) {
    if (declared.functions.empty()) return;
    throw Error("{} never reads its input, and has no function that fits.{} {}", file,
                found_instead(declared, wanted), adapter.advice());
  }
  std::vector<size_t> places = callable_functions(declared);
  std::erase_if(places, [&](size_t place) {
    return shapes_of(declared.functions[place], wanted, declared.syntax).empty() &&
           shapes_of(declared.functions[place], wanted, declared.syntax, false).empty();
  });
  Strings options;
  for (const size_t place : places)
    options.push_back("--function " + declared.functions[place].full_name());
  const Strings passed = problems_passed(program, wanted, resources);
  std::string note =
      file + " reads its input and fails every sample, so it seems to have another format.";
  if (!options.empty())
    note += fmt::format(" To judge a function in it, add {}.", join(options, " or "));
  if (!passed.empty()) {
    note += fmt::format(" It passes the samples of {}, so judge it there.", join(passed, " and "));
  } else if (!wanted.programs.empty()) {
    note += fmt::format(
        " The problems for a whole program are {}, but it does not pass their samples either.",
        join(wanted.programs, " and "));
  }
  program.program.remarks.note(note);
}

}  // namespace judge
