#include "session/observe.hpp"

#include <algorithm>

#include "adapter/call_graph.hpp"
#include "base/strings.hpp"
#include "session/observation.hpp"

namespace judge {
namespace {

constexpr size_t kMostObserved = 8;  // functions, each of which may need a build

BuiltSolution with_notes(const Observation& chosen, size_t place, const adapter::Adapter& adapter) {
  BuiltSolution built = chosen.built;
  if (!built.program.built()) return built;
  const adapter::Declarations& declared = adapter.declared();
  const std::string file = shown(adapter.given());
  Strings& notes = built.program.notes;
  notes.push_back(fmt::format(
      "{}: called {}{}{}", file, call_shown(chosen.function(), chosen.best.shape, adapter.wanted()),
      chosen.reason,
      declared.has_main && !adapter::has_only_hints(declared.syntax) ? "; its main was not run"
                                                                     : ""));
  if (chosen.best.sets_more)
    notes.push_back(fmt::format(
        "{}: it also sets an entry after the last letter, and a wrong value there may pass", file));
  const std::vector<bool> reached = adapter::CallGraph(declared.functions).reached_from({place});
  Strings others;
  for (const size_t other : callable_functions(declared)) {
    if (!reached[other]) others.push_back(declared.functions[other].full_name());
  }
  if (!others.empty())
    notes.push_back(fmt::format("{}: the verdict is not about {}, which {} does not call", file,
                                some_of(others), chosen.function().full_name()));
  return built;
}

}  // namespace

std::optional<BuiltSolution> observe_functions(adapter::Adapter& adapter,
                                               const LoadedProblem& loaded, Resources& resources) {
  const adapter::Declarations& declared = adapter.declared();
  const WantedFunction& wanted = adapter.wanted();
  const adapter::CallGraph graph(declared.functions);
  std::vector<size_t> fitting = callable_functions(declared, adapter.chosen()), outermost;
  std::erase_if(fitting, [&](size_t place) {
    return shapes_of(declared.functions[place], wanted, declared.syntax).empty();
  });
  // A function that turns out not to fit no longer makes helpers of those that it calls.
  std::map<size_t, Observation> observed;
  for (size_t dropped = 1; dropped > 0;) {
    outermost = graph.outermost(fitting);
    for (const size_t place : outermost) {
      if (observed.size() < kMostObserved)
        observed.try_emplace(place, adapter, place, loaded, resources);
      if (observed.contains(place) && !observed.at(place).built.program.built())
        return observed.at(place).built;
    }
    dropped = std::erase_if(fitting, [&](size_t place) {
      return observed.contains(place) && observed.at(place).best.sign < Sign::crash;
    });
  }
  // A function that only crashes may be the one with the bug, so the user must choose.
  for (const auto& [place, each] : observed) {
    if (!outermost.empty() && each.best.sign == Sign::unproven && !each.asserted)
      outermost.push_back(place);
  }
  if (outermost.size() == 1 && observed.contains(outermost[0]))
    return with_notes(observed.at(outermost[0]), outermost[0], adapter);
  Strings names;
  for (const size_t place : outermost) names.push_back(declared.functions[place].full_name());
  const std::string file = shown(adapter.given());
  if (!names.empty())
    throw Error("{}: {} {} this problem; {}", file, join(names, " and "),
                names.size() > 1 ? "each fit" : "may fit",
                adapter.chosen().empty()
                    ? "name the one to judge with --function (ARGS='--function NAME')"
                    : "rename the one to judge, and give that name to --function");
  for (const auto& [place, each] : observed) {
    // With nothing better, a function that only crashes is judged, unless it was meant for another
    // problem.
    const auto fits = [&, &function = each.function()](const WantedFunction& other) {
      return !shapes_of(function, other, declared.syntax).empty();
    };
    if (each.best.sign == Sign::unproven ||
        (each.best.sign == Sign::type_error && std::ranges::none_of(wanted.related, fits)))
      return with_notes(each, place, adapter);
  }
  for (const auto& [place, each] : observed) {
    const std::string& kind = each.best.other_kind;
    if (!kind.empty() && each.function().required() == wanted.strings.size())
      throw Error("{}: {} returns {}.{} {}", file, each.function().full_name(), kind,
                  kind == "a list" ? adapter::problem_for_list(wanted) : "",
                  adapter::advice(wanted, adapter.given()));
  }
  return {};
}

}  // namespace judge
