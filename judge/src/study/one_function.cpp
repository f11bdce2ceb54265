#include "study/one_function.hpp"

#include <algorithm>

#include "adapter/entry.hpp"
#include "base/strings.hpp"
#include "leetcode/cases.hpp"
#include "study/findings.hpp"
#include "study/sentences.hpp"
#include "study/wrapper.hpp"

namespace judge::study {
namespace {

std::string signature_of(const StudentFile& file, size_t place) {
  const Function& function = file.function(place);
  Strings parameters;
  for (const Parameter& each : function.parameters)
    parameters.push_back(each.type.spelled.empty() ? each.name : each.type.spelled);
  const Type& result = function.result;
  return fmt::format("{}({}){}", file.name_of(place), join(parameters, ", "),
                     result.spelled.empty() || function.kind == Function::Kind::constructor ? ""
                     : result.is(Type::Item::nothing)
                         ? " that returns nothing"
                         : " that returns " + replaced(result.spelled, "static ", ""));
}

// In JavaScript and Go, LeetCode's method is a free function, as a wrapper is. LeetCode would run a
// demonstration, so it is a wrapper only if the file reads input, or if the parameters have the
// wrapper's names.
bool is_leetcodes(const StudentFile& file, const Task& task, const std::string& chosen) {
  const adapter::Declarations& declared = file.declared;
  if (task.method.empty()) return false;
  if (file.sources.marked) return true;
  if (declared.find("Solution"))
    return chosen.empty() || adapter::solution_has(declared, adapter::name_in(chosen));
  const auto is_pasted = [&](const Function& each) {
    return each.name == task.method &&
           std::ranges::equal(each.parameters, task.strings, {}, &Parameter::name);
  };
  return chosen.empty() && adapter::solution_has(declared, task.method) && !declared.reads_input &&
         std::ranges::none_of(declared.functions, is_pasted);
}

// Those that --function names, or else the wrappers if there are any.
Shapes meant(Shapes shapes, const StudentFile& file, const std::string& chosen) {
  const std::string whole = replaced(chosen, "::", ".");
  const auto has_whole_name = [&](const Shape& each) { return file.name_of(each.place) == whole; };
  const bool is_whole = std::ranges::any_of(shapes, has_whole_name),
             has_wrapper = std::ranges::any_of(shapes, &Shape::is_wrapper);
  std::erase_if(shapes, [&](const Shape& each) {
    if (chosen.empty()) return has_wrapper && !each.is_wrapper;
    return is_whole ? !has_whole_name(each)
                    : file.function(each.place).name != adapter::name_in(chosen);
  });
  return shapes;
}

// A function that prints, or says only whether there is a match, may be a demonstration of a
// search.
Places without_helpers(Places places, const StudentFile& file, const Trials& trials) {
  const Places all = places;
  std::erase_if(places, [&](size_t place) {
    return trials.of(place).shape.gives != Shape::Gives::value &&
           std::ranges::any_of(all, [&](size_t other) {
             return trials.of(other).shape.gives == Shape::Gives::value && file.calls(place, other);
           });
  });
  return file.outermost(places);
}

BuiltSolution with_notes(const Trial& trial, const StudentFile& file,
                         const std::vector<Case>& cases, Resources& resources) {
  BuiltSolution built = trial.built;
  const Shape& shape = trial.shape;
  Remarks& remarks = built.program.remarks;
  built.cases = built.plan->counts_inputs
                    ? cases
                    : leetcode::split_examples(cases, shape.task->strings.size(), resources.cache,
                                               built.examples_read, remarks);
  const std::string start = built.program.name + ": ";
  if (!trial.preparers.empty())
    built.if_it_fails = {
        fmt::format("{}{} was called alone, and may need a call of {} first", start,
                    built.mode.called, some_of(trial.preparers)),
        fmt::format(
            "add a wrapper that makes both calls, as docs/functions.md shows; or add --function {}",
            built.mode.called)};
  const bool has_main = file.declared.has_main && !adapter::has_only_hints(file.declared.syntax);
  remarks.note(fmt::format("{}called {}{}", start, call_shown(file, shape),
                           has_main ? "; its main was not run" : ""));
  for (const std::string& finding : about_call(file, trial))
    remarks.note(start + in_language(finding));
  if (built.mode.longest_string > 0)
    remarks.note(fmt::format(
        "{}the verdict is for strings of up to {} letters, which is what its struct holds", start,
        built.mode.longest_string));
  const std::vector<bool> reached =
      file.reached_from({shape.place, (shape.table_from ? *shape.table_from : shape).place});
  Places others = file.callable();
  std::erase_if(others, [&](size_t other) { return reached[other]; });
  if (!others.empty())
    remarks.note(fmt::format("{}the verdict is not about {}, which {} does not call", start,
                             some_of(file.names_of(others)), built.mode.called));
  return built;
}

BuiltSolution confirmed(const StudentFile& file, const Tasks& tasks, const Shapes& all,
                        const Shapes& own, const std::string& chosen,
                        const std::vector<Case>& cases, Resources& resources) {
  // A script's function may turn out to be for another problem, and a search may need a table.
  const Places wanted = places_of(own);
  const bool is_open = chosen.empty() && !own[0].is_wrapper,
             needs_table =
                 std::ranges::any_of(own, [](const Shape&each) { return bool{each.table_from}; });
  Shapes shapes = all;
  std::erase_if(shapes, [&](const Shape& each) {
    const bool is_wanted =
        std::ranges::count(wanted, each.place) > 0 && (is_open || each.task == &tasks[0]);
    return !is_wanted && !(needs_table && each.task->is_table());
  });
  const Trials trials(file, shapes, tasks[0], chosen.empty() ? Places{} : wanted, resources);
  if (trials.unbuilt()) return {tasks[0].loaded.plan, cases, *trials.unbuilt()};
  Places places = wanted;
  std::erase_if(places, [&](size_t place) {
    return trials.of(place).is_confirmed() && trials.of(place).shape.task != &tasks[0];
  });
  const std::string name = shown(file.sources.given);
  if (places.empty())
    throw Error("{}: {} fits the problem {}, and not this one", name, file.name_of(wanted[0]),
                trials.of(wanted[0]).shape.task->name());
  places = without_helpers(places, file, trials);
  if (places.size() > 1)
    throw Error("{}: {} each fit this problem; {}", name, join(file.names_of(places), " and "),
                chosen.empty() ? "name the one to judge with --function (ARGS='--function NAME')"
                               : "rename the one to judge, and give that name to --function");
  const Trial& trial = trials.of(places.at(0));
  if (trial.is_confirmed()) return with_notes(trial, file, cases, resources);
  const Strings lines = unconfirmed_lines(
      trial, trial.failure ? about_counting(*trial.shape.task, trial.built, resources) : "", false);
  throw Error("{}: {} is {}\nTo judge it as it is, add --function {}.\n\n{}", name,
              call_shown(file, trial.shape), join(lines, "\n"), file.name_of(places[0]),
              wrapper_to_paste(file, trial.shape));
}

}  // namespace

std::string advice_for(const StudentFile& file, const Tasks& tasks) {
  Strings signatures;
  for (size_t place = 0; place < file.declared.functions.size(); ++place)
    signatures.push_back(signature_of(file, place));
  std::string text = signatures.empty() ? "" : fmt::format("It has {}. ", some_of(signatures));
  for (size_t i = 1; i < tasks.size(); ++i) {
    // Without types, a signature does not show what the function does.
    const Strings names = file.names_of(file.outermost(places_of(shapes_in(file, {tasks[i]}))));
    if (!names.empty())
      text += fmt::format("{} {} the problem {}. ", some_of(names),
                          adapter::has_only_hints(file.declared.syntax) ? "may fit" : "fits",
                          tasks[i].name());
  }
  const std::string wrapper = wrapper_to_fill(file, tasks[0]);
  return fmt::format("{}This problem needs a function that {}.{}", text, tasks[0].wanted,
                     wrapper.empty()
                         ? ""
                         : " Add this one at the end of the file, and replace the dots with a call "
                           "of your own code. docs/functions.md has examples.\n\n" +
                               wrapper);
}

std::optional<BuiltSolution> build_function(const Sources& sources, const LoadedProblem& loaded,
                                            const std::vector<Case>& cases, Resources& resources) {
  const Plan& plan = *loaded.plan;
  const std::string chosen =
      sources.use == Use::solution && plan.function != plan.problems_function ? plan.function : "";
  Tasks tasks{task_of(loaded)};
  const std::optional<StudentFile> file =
      StudentFile::read(sources, tasks[0].string_type, resources.builder);
  if (!file) return {};
  const adapter::Declarations& declared = file->declared;
  const Shapes plain = shapes_in(*file, tasks);
  // A wrapper beside a class Solution that lacks the method is meant, and so is one in a program.
  const bool has_wrapper = std::ranges::any_of(plain, &Shape::is_wrapper);
  const bool lacks_method =
      declared.find("Solution") && !adapter::solution_has(declared, tasks[0].method);
  if (is_leetcodes(*file, tasks[0], chosen) && !(has_wrapper && lacks_method)) return {};
  if (declared.has_main &&
      (declared.functions.empty() || (declared.reads_input && chosen.empty() && !has_wrapper)))
    return {};
  for (const Task& other : related_to(tasks[0], resources)) tasks.push_back(other);
  const Shapes all = shapes_in(*file, tasks);
  Shapes own = all;
  std::erase_if(own, [&](const Shape& each) { return each.task != &tasks[0]; });
  own = meant(own, *file, chosen);
  if (!own.empty()) return confirmed(*file, tasks, all, own, chosen, cases, resources);
  if (declared.has_main && chosen.empty()) return {};
  throw Error("{} has no function{} that fits. {}", shown(sources.given),
              chosen.empty() ? "" : " called " + adapter::name_in(chosen),
              advice_for(*file, tasks));
}

}  // namespace judge::study
