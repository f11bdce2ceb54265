#include "session/study.hpp"

#include <algorithm>
#include <deque>

#include "adapter/call_graph.hpp"
#include "base/strings.hpp"
#include "session/observe.hpp"
#include "session/other_format.hpp"

namespace judge {
namespace {

struct Choice {
  fs::path problem;
  std::string function;
};

// A search that prints fits both problems for searches, and what it prints decides between them.
// Returns the source if it does not compile.
std::optional<BuiltSolution> choose(adapter::Adapter& adapter, const LoadedProblem& loaded,
                                    std::vector<Choice>& choices, StudyResult& result,
                                    Resources& resources) {
  using Result = WantedFunction::Result;
  const fs::path& folder = loaded.problem.folder;
  if (adapter.has_leetcodes_method()) choices.push_back({folder, ""});
  if (adapter.has_leetcodes_method() || !adapter.takes_functions()) return {};
  AllCandidates found = find_candidates(adapter, loaded, resources);
  const std::vector<WantedFunction>& related = adapter.wanted().related;
  const auto for_lists = std::ranges::find(related, Result::list, &WantedFunction::result);
  for (const Candidates* candidates : {&found.usual, &found.others}) {
    for (const auto& [place, each] : candidates->observed) {
      const std::string name = each.function().full_name();
      const bool crashes = each.best.sign == Sign::unproven && !each.asserted;
      if ((std::ranges::count(candidates->fitting, place) == 0 && !crashes) ||
          std::ranges::count(choices, name, &Choice::function) > 0)
        continue;
      if (const std::string why = crashes ? "" : why_wrapper(place, found, adapter); !why.empty()) {
        result.needs_wrapper[name] = why;
        continue;
      }
      choices.push_back(
          {each.best.printed_several && for_lists != related.end() ? for_lists->folder : folder,
           name});
    }
  }
  return found.usual.unbuilt;
}

Strings never_called(const adapter::Functions& functions, const BatchResult& judged) {
  std::vector<size_t> called;
  for (size_t i = 0; i < functions.size(); ++i) {
    for (const SolutionResult& each : judged.solutions) {
      if (each.built.mode.called == functions[i].full_name() ||
          each.built.mode.called == functions[i].name)
        called.push_back(i);
    }
  }
  const std::vector<bool> reached = adapter::CallGraph(functions).reached_from(called);
  Strings names;
  for (size_t i = 0; i < functions.size(); ++i) {
    if (!reached[i] && functions[i].kind != adapter::Function::Kind::constructor)
      add_once(names, functions[i].full_name());
  }
  return names;
}

}  // namespace

StudyResult study(const fs::path& first, Resources& resources) {
  Overrides overrides = resources.settings.overrides;
  std::vector<LoadedProblem> problems{load_related(first, resources)}, tasks;
  const WantedFunction tables = problems[0].plan->wanted_function.value();
  for (const WantedFunction& other : tables.related)
    problems.push_back(load_related(other.folder, resources));
  const Sources sources =
      resources.builder.gather(overrides.solution, Use::solution, problems[0].problem.build_rules);
  StudyResult result;
  std::vector<Choice> choices;
  std::deque<adapter::Adapter> adapters;
  for (const LoadedProblem& loaded : problems) {
    adapter::Adapter& adapter =
        adapters.emplace_back(sources, BuiltSolution{loaded.plan, loaded.plan->cases},
                              resources.builder, resources.cache);
    if (!adapters[0].takes_functions())
      throw Error("{}{}; study takes one file in C, C++, Python, Java, JavaScript or Go",
                  sources.error,
                  sources.error.empty() ? shown(sources.given) + " cannot be studied" : "");
    if (const auto unbuilt = choose(adapter, loaded, choices, result, resources))
      return {.compile_error = unbuilt->program.messages};
  }
  for (const auto& [problem, function] : choices) {
    overrides.function = function;
    tasks.push_back(resources.load(problem, overrides));
  }
  if (!tasks.empty())
    judge_batch(
        tasks,
        {.folders = {}, .only_cases = {}, .first = "", .tests = "", .stops_at_failure = true},
        resources, result.judged);
  const adapter::Declarations& declared = adapters[0].declared();
  result.unchecked = never_called(declared.functions, result.judged);
  const bool has_wrapper = std::ranges::any_of(
      adapters, [](const adapter::Adapter& each) { return !each.chosen().empty(); });
  for (const adapter::Adapter& adapter : adapters) {
    const auto is_like = [&](const LoadedProblem& task) {
      return task.plan->wanted_function.value().strings == adapter.wanted().strings;
    };
    if (adapter.takes_functions() && std::ranges::none_of(tasks, is_like) &&
        (tasks.empty() || (!result.unchecked.empty() && !has_wrapper)))
      result.wrappers.push_back(adapter.wrapper());
  }
  for (const auto& [name, why] : result.needs_wrapper) std::erase(result.unchecked, name);
  if (!tasks.empty() || !declared.has_main) return result;
  const BuiltSolution program = adapters[0].build_program();
  if (program.program.built() && declared.reads_input)
    result.programs = problems_passed(program, tables, resources);
  // A source with a syntax error seems to have no functions.
  if (!program.program.built() && declared.functions.empty())
    result.compile_error = program.program.messages;
  return result;
}

int StudyResult::exit_code() const {
  if (compile_error) return 1;
  const int code = judged.solutions.empty() ? 2 : judged.exit_code();
  return code == 0 && !needs_wrapper.empty() ? 2 : code;
}

}  // namespace judge
