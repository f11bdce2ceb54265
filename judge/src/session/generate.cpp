#include "session/generate.hpp"

#include "base/strings.hpp"

namespace judge {

constexpr std::string_view kGroup = "generated/";

fs::path LargeCases::solver_of(const Problem& problem) {
  for (const char* stem : {"answer", "naive"}) {
    if (!problem.generator(stem).empty()) return problem.generator(stem);
  }
  throw Error("{} has no answers; add answer.cpp or naive.cpp beside it",
              shown(problem.generator("large")));
}

std::vector<Case> LargeCases::list(Workshop& workshop, const Problem& problem) const {
  const fs::path names = workshop.scratch("names");
  workshop.run_helper(generator, {.output = names}, "listing its cases");
  std::vector<Case> cases;
  for (const std::string& name : split(read_file(names, 64 << 10))) {
    cases.push_back({std::string(kGroup) + name, {}, {}, problem.rules});
  }
  if (cases.empty())
    throw Error("{} lists no cases; print their names when it has no argument",
                shown(generator.files[0]));
  return cases;
}

void LargeCases::make(Workshop& workshop, Case& test) const {
  const std::string name = test.name.substr(kGroup.size());
  // An executable's path holds the hash of its source, compiler and flags.
  const std::string key = digest({generator.executable, solver.executable, name});
  std::optional<fs::path> entry = workshop.cache().find(key);
  if (!entry) {
    const fs::path folder = workshop.cache().stage();
    workshop.run_helper(generator, {.arguments = {name}, .output = folder / "case.in"},
                        "making " + name);
    workshop.run_helper(solver, {.input = folder / "case.in", .output = folder / "case.ans"},
                        "solving " + name);
    entry = workshop.cache().commit(folder, key);
  }
  test.input = *entry / "case.in";
  test.answer = *entry / "case.ans";
}

}  // namespace judge
