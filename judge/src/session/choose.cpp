#include "session/choose.hpp"

#include "session/observe.hpp"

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
  return adapter.build_program();
}

}  // namespace judge
