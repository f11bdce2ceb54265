#include "session/observe.hpp"

#include <algorithm>

#include "adapter/call_graph.hpp"
#include "base/strings.hpp"

namespace judge {
namespace {

constexpr size_t kMostObserved = 8;  // functions, each of which may need a build

using adapter::Shape;

std::vector<Shape> possible_shapes(const adapter::Adapter& adapter, size_t place, bool usual) {
  const adapter::Declarations& declared = adapter.declared();
  std::vector<Shape> shapes =
      shapes_of(declared.functions[place], adapter.wanted(), declared.syntax, usual);
  if (!adapter.table_function())
    std::erase_if(shapes, [](const Shape& each) { return each.find(Shape::Role::ready_table); });
  return shapes;
}

// A function that prints may be a demonstration, and one that returns a bool may be a helper.
std::vector<Shape> with_doubts(std::vector<Shape> shapes, bool may_be_helper) {
  for (Shape& shape : shapes)
    shape.doubtful |= shape.prints() || (shape.gives == Shape::Gives::truth && may_be_helper);
  return shapes;
}

Candidates narrow(std::vector<size_t> places, bool usual, adapter::Adapter& adapter,
                  const LoadedProblem& loaded, Resources& resources, bool has_rival = false) {
  const auto count = std::ssize(adapter.declared().functions);
  const adapter::CallGraph graph(adapter.declared().functions);
  std::erase_if(places,
                [&](size_t place) { return possible_shapes(adapter, place, usual).empty(); });
  Candidates found;
  auto& observed = found.observed;
  // A function that turns out not to fit no longer makes helpers of those that it calls.
  for (size_t dropped = 1; dropped > 0;) {
    found.fitting = graph.outermost(places);
    for (const size_t place : found.fitting) {
      if (observed.size() >= kMostObserved) break;
      std::vector<Shape> shapes = possible_shapes(adapter, place, usual);
      if (!usual && adapter.chosen().empty()) {
        const std::vector<bool> callers = graph.leading_to({place});
        shapes = with_doubts(
            shapes, has_rival || std::count(callers.begin(), callers.begin() + count, true) > 1);
      }
      Observation& each =
          observed.try_emplace(place, adapter, place, shapes, loaded, resources).first->second;
      if (each.built.program.built()) continue;
      // With a ready table, the source has been compiled, so it is the types that do not fit.
      each.best.sign = Sign::misfit;
      if (!each.best.shape.find(Shape::Role::ready_table)) return {{}, {}, each.built};
    }
    dropped = std::erase_if(places, [&](size_t place) {
      return observed.contains(place) && observed.at(place).best.sign < Sign::crash;
    });
  }
  return found;
}

// If the source has exactly one, as the related problem for tables finds. Returns the source if it
// does not compile.
std::optional<BuiltSolution> find_table_function(adapter::Adapter& adapter, Resources& resources) {
  for (const WantedFunction& other : adapter.wanted().related) {
    if (other.result != WantedFunction::Result::table) continue;
    const LoadedProblem loaded = load_related(other.folder, resources);
    adapter::Adapter tables(adapter.sources(), {loaded.plan}, resources.builder, resources.cache);
    const Candidates found = narrow(callable_functions(tables.declared(), tables.chosen()), true,
                                    tables, loaded, resources);
    if (found.fitting.size() != 1) return found.unbuilt;
    const Observation& table = found.observed.at(found.fitting[0]);
    adapter.take_tables_from({table.function(), table.best.shape});
  }
  return {};
}

Strings findings_about(Observation& chosen, const adapter::Adapter& adapter) {
  const Shape& shape = chosen.best.shape;
  Strings found;
  if (shape.gives == Shape::Gives::truth)
    found.emplace_back(
        "it says only whether there is a match, so no index was checked | "
        "它只回答有没有匹配，所以没有检查下标");
  if (shape.prints())
    found.emplace_back(adapter.wanted().result == WantedFunction::Result::number
                           ? "the first whole number that it prints was taken as its match | "
                             "它输出的第一个整数被当作匹配位置"
                           : "the whole numbers that it prints were taken as its matches, so it "
                             "must print no other number | "
                             "它输出的各个整数被当作匹配位置，所以它不能输出别的数");
  if (shape.find(Shape::Role::ready_table))
    found.push_back(fmt::format("it got its table from {0} | 它使用的是 {0} 求出的数组",
                                adapter.table_function().value().function.full_name()));
  if (chosen.needs_zeros())
    found.emplace_back(
        "it can be right only if its caller clears the table, as the judge does | "
        "只有调用者先把数组清零（评测机就是这样做的），它才可能正确");
  return found;
}

BuiltSolution with_notes(Observation& chosen, size_t place, const adapter::Adapter& adapter) {
  BuiltSolution built = chosen.built;
  built.findings = findings_about(chosen, adapter);
  const adapter::Declarations& declared = adapter.declared();
  const WantedFunction& wanted = adapter.wanted();
  const std::string file = shown(adapter.sources().given), name = chosen.function().full_name();
  Remarks& remarks = built.program.remarks;
  remarks.note(fmt::format("{}: called {}{}{}", file,
                           call_shown(chosen.function(), chosen.best.shape, wanted), chosen.reason,
                           declared.has_main && !adapter::has_only_hints(declared.syntax)
                               ? "; its main was not run"
                               : ""));
  if (chosen.best.shape.pads)
    remarks.doubt(
        fmt::format("{}: {} got a space before each string, so that its letters count from 1", file,
                    name),
        "add a wrapper that calls it as your program does; docs/functions.md has examples");
  const std::vector<bool> reached = adapter::CallGraph(declared.functions).reached_from({place});
  Strings others;
  for (const size_t other : callable_functions(declared)) {
    const std::string other_name = declared.functions[other].full_name();
    const bool gave_table = chosen.best.shape.find(Shape::Role::ready_table) &&
                            adapter.table_function().value().function.full_name() == other_name;
    if (!reached[other] && !gave_table) others.push_back(other_name);
  }
  if (!others.empty())
    remarks.note(fmt::format("{}: the verdict is not about {}, which {} does not call", file,
                             some_of(others), name));
  return built;
}

}  // namespace

LoadedProblem load_related(const fs::path& folder, Resources& resources) {
  const Overrides& given = resources.settings.overrides;
  return resources.load(folder, {.limits = given.limits, .solution = given.solution});
}

AllCandidates find_candidates(adapter::Adapter& adapter, const LoadedProblem& loaded,
                              Resources& resources) {
  const adapter::Declarations& declared = adapter.declared();
  std::vector<size_t> places = callable_functions(declared, adapter.chosen());
  Candidates usual = narrow(places, true, adapter, loaded, resources);
  if (usual.unbuilt) return {std::move(usual), {}};
  const adapter::CallGraph graph(declared.functions);
  const std::vector<bool> reached = graph.reached_from(usual.fitting),
                          calls = graph.leading_to(usual.fitting);
  std::erase_if(places, [&](size_t place) { return reached[place] || calls[place]; });
  const auto takes_table = [&](size_t place) {
    return std::ranges::any_of(
        shapes_of(declared.functions[place], adapter.wanted(), declared.syntax, false),
        [](const Shape& each) { return each.find(Shape::Role::ready_table).has_value(); });
  };
  if (std::ranges::any_of(places, takes_table))
    usual.unbuilt = find_table_function(adapter, resources);
  Candidates others =
      usual.unbuilt ? Candidates{}
                    : narrow(places, false, adapter, loaded, resources, !usual.fitting.empty());
  if (others.unbuilt) usual.unbuilt = others.unbuilt;
  return {std::move(usual), std::move(others)};
}

std::string why_wrapper(size_t place, AllCandidates& found, const adapter::Adapter& adapter) {
  const adapter::Declarations& declared = adapter.declared();
  Observation& search =
      (std::ranges::count(found.usual.fitting, place) ? found.usual : found.others)
          .observed.at(place);
  if (search.lacks_minus_one)
    return "does not return -1 if there is no match | 在没有匹配时返回的不是 -1";
  if (!adapter.chosen().empty() || adapter.wanted().result == WantedFunction::Result::table ||
      search.best.shape.find(Shape::Role::ready_table))
    return {};
  std::vector<size_t> searches = found.usual.fitting;
  searches.insert(searches.end(), found.others.fitting.begin(), found.others.fitting.end());
  const adapter::CallGraph graph(declared.functions);
  const std::vector<bool> own = graph.reached_from({place}), reached = graph.reached_from(searches),
                          calls = graph.leading_to(searches);
  Strings names;
  for (const size_t other : callable_functions(declared)) {
    const adapter::Function& function = declared.functions[other];
    if (!takes_a_string(function, adapter.wanted(), declared.syntax)) continue;
    if (other != place && own[other]) return {};  // that one builds the table
    if (!reached[other] && !calls[other]) names.push_back(function.full_name());
  }
  if (names.empty() || search.passes_stored_cases()) return {};
  return fmt::format(
      "fails when it is called alone, and may need a call of {0} first | "
      "单独调用时出错，也许需要先调用 {0}",
      some_of(names));
}

std::optional<BuiltSolution> observe_functions(adapter::Adapter& adapter,
                                               const LoadedProblem& loaded, Resources& resources) {
  const adapter::Declarations& declared = adapter.declared();
  const WantedFunction& wanted = adapter.wanted();
  AllCandidates found = find_candidates(adapter, loaded, resources);
  auto& [usual, others] = found;
  if (usual.unbuilt) return usual.unbuilt;
  Candidates& best = usual.fitting.empty() ? others : usual;
  std::vector<size_t> fitting = best.fitting;
  // Another function that crashes or fails may be the one with the bug, so the user must choose.
  for (const auto& [place, each] : usual.observed) {
    if (!usual.fitting.empty() && each.best.sign == Sign::unproven && !each.asserted)
      fitting.push_back(place);
  }
  for (auto& [place, each] : others.observed) {
    if (!usual.fitting.empty() && each.best.sign >= Sign::crash && !each.passes_stored_cases())
      fitting.push_back(place);
  }
  Strings names;
  for (const size_t place : fitting) names.push_back(declared.functions[place].full_name());
  const std::string file = shown(adapter.sources().given);
  if (fitting.size() == 1 && best.observed.contains(fitting[0])) {
    const std::string why = why_wrapper(fitting[0], found, adapter);
    if (why.empty()) return with_notes(best.observed.at(fitting[0]), fitting[0], adapter);
    throw Error("{0}: {1} {2}. To judge it as it is, give --function {1}. {3}", file, names[0],
                in_language(why), adapter.advice());
  }
  if (!names.empty())
    throw Error("{}: {} {} this problem; {}", file, join(names, " and "),
                names.size() > 1 ? "each fit" : "may fit",
                adapter.chosen().empty()
                    ? "name the one to judge with --function (ARGS='--function NAME')"
                    : "rename the one to judge, and give that name to --function");
  for (auto& [place, each] : usual.observed) {
    // With nothing better, a function that only crashes is judged, unless it was meant for another
    // problem.
    const auto fits = [&, &function = each.function()](const WantedFunction& other) {
      return !shapes_of(function, other, declared.syntax).empty();
    };
    if (each.best.sign == Sign::unproven ||
        (each.best.sign == Sign::type_error && std::ranges::none_of(wanted.related, fits)))
      return with_notes(each, place, adapter);
  }
  for (auto& [place, each] : usual.observed) {
    const std::string& kind = each.best.other_kind;
    if (!kind.empty() && each.function().required() == wanted.strings.size())
      throw Error("{}: {} returns {}.{} {}", file, each.function().full_name(), kind,
                  kind == "a list" ? adapter::problem_for_list(wanted) : "", adapter.advice());
  }
  return {};
}

}  // namespace judge
