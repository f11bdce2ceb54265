#include "session/resources.hpp"

#include "base/workers.hpp"

namespace judge {

Resources::Resources(const Home& where, const Settings& chosen, Progress shown)
    : home(where),
      settings(chosen),
      progress(std::move(shown)),
      cache(home.cache, home.cache_bound),
      runner(settings.jobs, cache.scratch()),
      builder(settings.build, home, cache,
              [this](const Command& command) { return runner.run(command); }) {
  for (int i = 0; i < settings.jobs; ++i)
    fs::create_directories(cache.scratch() / std::to_string(i));
}

LoadedProblem Resources::load(const fs::path& folder, const Overrides& overrides,
                              const std::string& name) {
  const Problem problem =
      load_problem(folder, name.empty() ? zips.name_of(folder) : name, overrides, cache, is_source);
  const auto plan = std::make_shared<const Plan>(make_plan(problem, overrides));
  const auto build_checkers = [this, plan, rules = problem.build_rules]() mutable {
    rules.precompiles = false;  // each is compiled once
    const auto built = [&](const CheckerSpec& spec) {
      return Checker{spec, builder.build(spec.source, Use::checker, rules), plan->checker_limits};
    };
    Checkers checkers;
    for (const CheckerSpec& spec : plan->checkers) checkers.all.push_back(built(spec));
    if (plan->interactor) checkers.interactor = built(*plan->interactor);
    return checkers;
  };
  return {problem, plan, on_first_call<Checkers>(build_checkers)};
}

fs::path Resources::scratch(const std::string& name) const {
  return cache.scratch() / std::to_string(worker()) / name;
}

void Resources::for_each(const std::string& stage, size_t count,
                         const std::function<void(size_t)>& task) const {
  std::atomic<size_t> done = 0;
  progress(stage, 0, count);
  parallel_for(count, settings.jobs, [&](size_t index) {
    task(index);
    progress(stage, ++done, count);
  });
}

}  // namespace judge
