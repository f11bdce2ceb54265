#include "session/choose.hpp"

#include "bare/adapter.hpp"
#include "session/case_run.hpp"

namespace judge {

BuiltSolution build_solution(const Sources& sources, const LoadedProblem& loaded,
                             const std::vector<Case>& cases, Resources& resources) {
  const auto probe = [&](const BuiltSolution& solution, Case test) {
    // The checkers are not built yet, so the case of such a problem is only run.
    if (loaded.plan->has_checker()) test.answer.clear();
    return judge_case(solution, {}, test, resources);
  };
  return bare::build_solution(sources, {loaded.plan, cases}, resources.builder, resources.cache,
                              probe);
}

}  // namespace judge
