#include "session/choose.hpp"

#include "session/observe.hpp"
#include "session/other_format.hpp"

namespace judge {

BuiltSolution build_solution(const Sources& sources, const LoadedProblem& loaded,
                             const std::vector<Case>& cases, Resources& resources) {
  adapter::Adapter adapter(sources, {loaded.plan, cases}, resources.builder, resources.cache);
  if (adapter.may_be_function()) {
    if (std::optional<BuiltSolution> function = observe_functions(adapter, loaded, resources))
      return *function;
    adapter.give_up_functions();
  }
  if (const std::optional<adapter::EntryPoint> entry = adapter.find_class())
    return adapter.build_class(*entry);
  BuiltSolution program = adapter.build_program();
  const Overrides& given = resources.settings.overrides;
  if (adapter.takes_functions() && program.program.built() && sources.use == Use::solution &&
      !given.solution.empty() && given.cases_from.empty())
    check_format(program, adapter, loaded, resources);
  return program;
}

}  // namespace judge
