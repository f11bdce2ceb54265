#include "study/whole_file.hpp"

#include <algorithm>

#include "adapter/adapter.hpp"
#include "base/strings.hpp"
#include "study/findings.hpp"
#include "study/judging.hpp"
#include "study/wrapper.hpp"

namespace judge::study {
namespace {

// A search that prints is tried on the first that takes it, which asks for every match.
Tasks shipped_tasks(Resources& resources) {
  const Overrides& given = resources.settings.overrides;
  Tasks tasks;
  for (const char* name : {"next-array", "find-all", "leetcode-28"})
    tasks.push_back(task_of(
        resources.load(resources.home.root / "problems" / name, {.solution = given.solution})));
  return tasks;
}

// The inputs of a problem are made during the build, if a function can be for no other problem.
Steps preparing_steps(const Shapes& shapes, const std::map<const Task*, Inputs>& inputs) {
  std::map<size_t, std::set<const Task*>> tasks_of;
  for (const Shape& shape : shapes) tasks_of[shape.place].insert(shape.task);
  Steps steps;
  for (const auto& [place, tasks] : tasks_of) {
    if (tasks.size() > 1) continue;
    steps.emplace_back(inputs.at(*tasks.begin()).small);
    steps.emplace_back(inputs.at(*tasks.begin()).cases);
  }
  return steps;
}

void judge_functions(const StudentFile& file, const Shapes& shapes, FileResult& result,
                     Resources& resources) {
  std::map<const Task*, Inputs> inputs;
  for (const Task& task : *result.tasks) inputs.try_emplace(&task, task, resources);
  std::optional<Trials> built;
  Steps steps = preparing_steps(shapes, inputs);
  steps.emplace(steps.begin(),
                [&] { built.emplace(file, shapes, result.tasks->at(0), Places{}, resources); });
  resources.for_each("compiling", steps.size(), [&](size_t step) { steps[step](); });
  const Trials& trials = built.value();
  if (const std::optional<Program>& unbuilt = trials.unbuilt()) {
    result.compile_error = unbuilt->messages;
    return;
  }
  const Places places = places_of(shapes);
  result.functions.resize(places.size());
  std::vector<Track> tracks;
  std::atomic<size_t> done = 0;
  resources.progress("judging functions", 0, places.size());
  for (size_t i = 0; i < places.size(); ++i) {
    tracks.emplace_back(judging_track(places[i], trials, inputs, result.functions[i], resources))
        .emplace_back([&] {
          resources.progress("judging functions", ++done, places.size());
          return Steps{};
        });
  }
  run_tracks(tracks, resources.settings.jobs);
}

// Whether the function calls the other, or is given its table.
bool uses(const StudentFile& file, const Shape& shape, size_t other) {
  return file.calls(shape.place, other) ||
         (shape.table_from && file.calls(shape.table_from->place, other));
}

void describe_functions(const StudentFile& file, FileResult& result) {
  for (FunctionResult& function : result.functions) {
    const Shape& shape = function.trial.shape;
    function.call = call_shown(file, shape);
    std::erase(function.findings, "");
    if (function.judged) append(function.findings, about_call(file, function.trial));
    if (function.judged) result.remarks.add(function.judged->remarks);
    for (const FunctionResult& other : result.functions) {
      const Shape& outer = other.trial.shape;
      if (!uses(file, outer, shape.place) || uses(file, shape, outer.place)) continue;
      function.caller = file.name_of(outer.place);
    }
    if (!function.judged) function.wrapper = wrapper_to_paste(file, shape);
  }
  // A search is shown in the convention of the table that it uses, or else of the file's first.
  for (FunctionResult& search : result.functions) {
    for (const FunctionResult& table : result.functions) {
      Strings& words = search.trial.convention;
      if (!search.is_table() && table.is_table() && !table.trial.convention.empty() &&
          (words.empty() || uses(file, search.trial.shape, table.trial.shape.place)))
        words = table.trial.convention;
    }
  }
}

void find_unchecked(const StudentFile& file, bool has_wrapper, FileResult& result) {
  const adapter::Declarations& declared = file.declared;
  Places tried, searches;
  for (const FunctionResult& each : result.functions) {
    tried.push_back(each.trial.shape.place);
    if (each.trial.shape.table_from) tried.push_back(each.trial.shape.table_from->place);
    if (!each.is_table()) searches.push_back(each.trial.shape.place);
  }
  const std::vector<bool> reached = file.reached_from(tried);
  for (size_t place = 0; place < declared.functions.size(); ++place) {
    if (reached[place] || file.function(place).kind == Function::Kind::constructor) continue;
    add_once(result.unchecked, file.name_of(place));
    const bool is_demonstration =
        std::ranges::any_of(searches, [&](size_t search) { return file.calls(place, search); });
    const bool has_name = contains(lower_case(file.function(place).name), "kmp") ||
                          (contains(lower_case(file.function(place).owner), "kmp") &&
                           std::ranges::count(file.callable(), place) == 0);
    if (!has_wrapper && !is_demonstration && (takes_two_strings(file, place) || has_name))
      add_once(result.lost_searches, file.name_of(place));
  }
  // A script's own statements can hold a search only in a loop.
  if (adapter::has_only_hints(declared.syntax) ? declared.reads_input || declared.has_outer_loop
                                               : declared.has_main)
    add_once(result.unchecked, "main");
}

void add_advice(const StudentFile& file, const Shapes& fitting, FileResult& result) {
  const Tasks& tasks = *result.tasks;
  if (result.exit_code() != 2) return;
  if (file.declared.reads_input) result.programs = about_programs(tasks[0]);
  const bool has_search = !std::ranges::all_of(result.functions, &FunctionResult::is_table);
  Strings others = result.unchecked;
  std::erase(others, "main");
  if (result.functions.empty() && !(others.empty() && file.declared.reads_input))
    result.wrappers = {wrapper_to_fill(file, tasks[0]), wrapper_to_fill(file, tasks[2])};
  if (result.functions.empty() || others.empty() || (has_search && result.lost_searches.empty()))
    return;
  const auto search =
      std::ranges::find_if(fitting, [](const Shape& each) { return !each.task->is_table(); });
  result.wrappers = {has_search || search == fitting.end() ? wrapper_to_fill(file, tasks[2])
                                                           : wrapper_to_paste(file, *search)};
}

}  // namespace

FileResult judge_file(Resources& resources) {
  FileResult result{std::make_shared<Tasks>(shipped_tasks(resources)),
                    resources.settings.overrides.solution};
  const Task& first = result.tasks->at(0);
  const Sources sources = resources.builder.gather(resources.settings.overrides.solution,
                                                   Use::solution, first.loaded.problem.build_rules);
  const std::optional<StudentFile> file =
      StudentFile::read(sources, first.string_type, resources.builder);
  if (!file)
    throw Error("{}{}; study takes one file in C, C++, Python, Java, JavaScript or Go",
                sources.error,
                sources.error.empty() ? shown(sources.given) + " cannot be studied" : "");
  const Shapes fitting = shapes_in(*file, *result.tasks);
  Shapes shapes = fitting;
  const bool has_wrapper = std::ranges::any_of(shapes, &Shape::is_wrapper);
  std::erase_if(shapes, [&](const Shape& each) { return has_wrapper && !each.is_wrapper; });
  if (!shapes.empty()) {
    judge_functions(*file, shapes, result, resources);
  } else if (file->declared.has_main && file->declared.functions.empty()) {
    // A source with a syntax error seems to be such a program.
    const Program program = adapter::build_class_or_program(file->sources, {first.loaded.plan},
                                                            resources.builder, resources.cache)
                                .program;
    if (!program.built()) result.compile_error = program.messages;
  }
  describe_functions(*file, result);
  find_unchecked(*file, has_wrapper, result);
  add_advice(*file, fitting, result);
  return result;
}

int FileResult::exit_code() const {
  const auto is_wrong = [](const FunctionResult& each) { return each.judged && !each.is_right(); };
  if (compile_error || std::ranges::any_of(functions, is_wrong)) return 1;
  const auto is_open = [](const FunctionResult& each) {
    return !each.judged && each.caller.empty();
  };
  const auto is_search = [](const FunctionResult& each) { return each.judged && !each.is_table(); };
  if (functions.empty() || std::ranges::any_of(functions, is_open) || !remarks.errors().empty() ||
      !lost_searches.empty())
    return 2;
  return std::ranges::any_of(functions, is_search) || unchecked.empty() ? 0 : 2;
}

}  // namespace judge::study
