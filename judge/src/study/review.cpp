#include "study/review.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "study/findings.hpp"
#include "study/one_function.hpp"

namespace judge::study {
namespace {

void review_program(Tasks tasks, SolutionResult& solution, Resources& resources) {
  const Task task = tasks[0];
  const auto failure = std::ranges::find_if(solution.outcomes, [&](const Outcome& each) {
    return !each.passed() && std::ranges::count(task.samples, each.name, &Case::name) > 0;
  });
  if (failure == solution.outcomes.end()) return;
  const std::string& name = solution.built.program.name;
  Strings programs;
  for (const std::string& line : about_programs(task)) programs.push_back(in_language(line));
  if (!programs.empty())
    solution.remarks.note(fmt::format("{} fails {}, so it may be for another problem: {}", name,
                                      failure->name, join(programs, "; ")));
  const std::optional<StudentFile> file =
      StudentFile::read(resources.builder.gather(resources.zips.as_folder(solution.submission.file),
                                                 Use::solution, task.loaded.problem.build_rules),
                        task.string_type, resources.builder);
  if (!file) return;
  for (const Task& other : related_to(task, resources)) tasks.push_back(other);
  Shapes shapes = shapes_in(*file, tasks);
  std::erase_if(shapes, [&](const Shape& each) { return each.task != &tasks[0]; });
  const Strings names = file->names_of(file->outermost(places_of(shapes)));
  if (!names.empty())
    return solution.remarks.doubt(
        fmt::format("{} reads input, so it was run as a program. But it fails {}, and its function "
                    "{} may be meant",
                    name, failure->name, join(names, " or ")),
        fmt::format(
            "add --function {} (ARGS='--function {}'), or make the program pass that sample",
            names[0], names[0]));
  if (!file->declared.reads_input && !failure->read_input)
    solution.remarks.fault(
        fmt::format("{} never reads its input, and has no function that fits. {}", name,
                    advice_for(*file, tasks)));
}

}  // namespace

void review(const LoadedProblem& loaded, SolutionResult& solution, Resources& resources) {
  if (!loaded.plan->takes_functions) return;
  const Task task = task_of(loaded);
  solution.remarks.add(task.remarks);
  const BuiltSolution& built = solution.built;
  if (solution.compile_error) return;
  if (built.mode.called.empty()) return review_program({task}, solution, resources);
  const Outcome* failure = solution.decisive();
  const std::string finding = !failure ? about_growth(task, built, resources)
                              : failure->verdict() == Verdict::WA
                                  ? about_counting(task, built, resources)
                                  : "";
  if (!finding.empty()) solution.remarks.note(built.program.name + ": " + in_language(finding));
}

}  // namespace judge::study
