#include "session/generate.hpp"

#include "base/packed.hpp"
#include "base/strings.hpp"
#include "session/choose.hpp"

namespace judge {
namespace {

constexpr std::string_view kGroup = "generated/";

fs::path solver_of(const Problem& problem) {
  for (const char* stem : {"answer", "naive"}) {
    if (!problem.generator(stem).empty()) return problem.generator(stem);
  }
  throw Error("{} has no answers; add answer.cpp or naive.cpp beside it",
              shown(problem.generator("large")));
}

// Their work is cached, so they do not repay the megabytes of a static link.
BuildRules rules_for_tools(const Problem& problem, bool precompiles) {
  BuildRules rules = problem.build_rules;
  rules.many_runs = false;
  rules.precompiles = precompiles;
  return rules;
}

}  // namespace

void LargeCases::build_generator(const LoadedProblem& loaded, bool precompiles,
                                 Resources& resources) {
  generator = resources.builder.build(loaded.problem.generator("large"), Use::helper,
                                      rules_for_tools(loaded.problem, precompiles));
}

void LargeCases::build_reference(const LoadedProblem& loaded, bool precompiles,
                                 Resources& resources) {
  const Sources sources = resources.builder.gather(solver_of(loaded.problem), Use::reference,
                                                   rules_for_tools(loaded.problem, precompiles));
  reference = build_solution(sources, loaded, loaded.plan->cases, resources);
}

std::vector<Case> LargeCases::list(Resources& resources) const {
  Command command = generator.command(kToolLimits);
  command.output = resources.scratch("names");
  run_helper(generator, command, "listing its cases", resources);
  std::vector<Case> cases;
  Strings names;
  for (const std::string& name : split(read_file(command.output, 64 << 10))) add_once(names, name);
  for (const std::string& name : names)
    cases.push_back(reference.plan->make_case(std::string(kGroup) + name, "", ""));
  if (cases.empty())
    throw Error("{} lists no cases; print their names when it has no argument", generator.name);
  return cases;
}

void LargeCases::make(const Checkers& checkers, Case& test, Resources& resources) const {
  const std::string name = test.name.substr(kGroup.size());
  // A program's path holds the hash of its source, compiler and flags.
  const std::string key =
      digest({"packed", digest(generator.arguments), digest(reference.program.arguments), name,
              reference.plan->files.input, reference.plan->files.output,
              test.rules.absolute || test.rules.relative ? "all digits" : "",
              checkers.interactor ? digest(checkers.interactor->program.arguments) : ""});
  std::optional<fs::path> entry = resources.cache.find(key);
  if (!entry) {
    const fs::path folder = resources.cache.stage();
    Command command = generator.command(kToolLimits, {name});
    command.output = folder / "case.in";
    run_helper(generator, command, "making " + name, resources);
    if (fs::is_empty(command.output))
      throw Error(
          "{} printed nothing for the case '{}'; it must print the input to standard output, and "
          "list each name as one word",
          generator.name, name);
    solve(reference, checkers, {name, command.output, folder / "case.ans", test.rules}, kToolLimits,
          "solving " + name, resources);
    const fs::path packed = resources.cache.stage();
    for (const char* file : {"case.in", "case.ans"}) pack(folder / file, packed);
    fs::remove_all(folder);
    entry = resources.cache.commit(packed, key);
  }
  test.input = unpack(*entry, "case.in", scratch / key);
  test.answer = unpack(*entry, "case.ans", scratch / key);
}

}  // namespace judge
