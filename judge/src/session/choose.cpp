#include "session/choose.hpp"

#include "adapter/adapter.hpp"

namespace judge {

BuiltSolution build_solution(const Sources& sources, const LoadedProblem& loaded,
                             const std::vector<Case>& cases, Resources& resources) {
  if (loaded.plan->takes_functions) {
    if (std::optional<BuiltSolution> function = resources.build_function(sources, loaded, cases))
      return *function;
  }
  return adapter::build_class_or_program(sources, {loaded.plan, cases}, resources.builder,
                                         resources.cache);
}

}  // namespace judge
