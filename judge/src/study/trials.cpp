#include "study/trials.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "base/workers.hpp"
#include "leetcode/cases.hpp"
#include "session/endless.hpp"
#include "session/list_run.hpp"
#include "session/together.hpp"

namespace judge::study {
namespace {

constexpr size_t kMostFunctions = 40;

const Shapes& few(const Shapes& shapes, const StudentFile& file) {
  if (places_of(shapes).size() > kMostFunctions)
    throw Error(
        "{} has more than {} functions that fit; add a wrapper for the one to judge, as "
        "docs/functions.md shows",
        shown(file.sources.given), kMostFunctions);
  return shapes;
}

// Whether the function gave a value of the task's kind, though it may be wrong.
bool is_of_right_kind(const Trial& trial) {
  const Outcome& failure = trial.failure.value();
  const Display& display = failure.display;
  if (failure.name != trial.built.cases.at(0).name) return true;  // it has passed that sample
  if (failure.verdict() != Verdict::WA || display.actual.lines.empty() ||
      display.expected.lines.empty())
    return false;
  const std::string &got = display.actual.lines[0], &right = display.expected.lines[0];
  const auto kind_of = [](const std::string& value) {
    return contains("-0123456789", value.substr(0, 1)) ? '0' : value[0] == 'f' ? 't' : value[0];
  };
  return kind_of(got) == kind_of(right) &&
         (!trial.shape.task->is_table() || split(got).size() == split(right).size());
}

bool have_same_strings(const Shape& one, const Shape& other) {
  return std::ranges::equal(one.arguments, other.arguments, {}, &Shape::Argument::string,
                            &Shape::Argument::string);
}

}  // namespace

std::vector<adapter::Reply> replies_of(const BuiltSolution& solution, const Strings& inputs,
                                       Resources& resources) {
  const InputList list{inputs};
  ListRun run(solution, solution.program, false, list, 1, resources);
  run.finish();
  return run.replies();
}

Trials::Trials(const StudentFile& file, Shapes shapes, const Task& task, Places named,
               Resources& resources)
    : file_(file),
      shapes_(std::move(shapes)),
      named_(std::move(named)),
      resources_(resources),
      all_(file, few(shapes_, file), task, resources.builder) {
  if (!all_.program().built()) {
    const Program alone =
        shapes_.empty() ? all_.program() : Wrapped(file, {}, task, resources.builder).program();
    if (!alone.built()) unbuilt_ = alone;
  }
  for (const size_t place : places_of(shapes_))
    trials_[place] = on_first_call<Trial>([this, place] { return confirm(place); });
}

Trial Trials::attempt(size_t number) const {
  const Shape& shape = shapes_[number];
  const Task& task = *shape.task;
  const Plan& plan = *task.loaded.plan;
  // If some call does not compile, each gets a build of its own.
  const Wrapped wrapped =
      all_.program().built() ? all_ : Wrapped(file_, {shape}, task, resources_.builder);
  if (!all_.program().built()) number = 0;
  if (!wrapped.program().built())
    return {.shape = shape, .obstacle = "this call does not compile | 这样调用无法通过编译"};
  Reading reading{task.result, shape.gives, shape.first_index};
  reading.counts_inputs = plan.counts_inputs;
  reading.has_spare =
      task.is_table() && shape.find(Shape::Role::table) && shape.start == Shape::Start::spare;
  reading.checks_end = plan.has_checker();
  if (const std::optional<BuiltSolution> measure = wrapped.measure(number)) {
    const auto replies =
        replies_of(*measure, {join(Strings(task.strings.size(), "a"), "\n")}, resources_);
    if (replies.empty() || replies[0].shown.empty())
      return {
          .shape = shape,
          .obstacle =
              "the size of its string type could not be found | 无法得知它的串类型能放多少字符"};
    reading.longest_string = std::strtoull(replies[0].shown.c_str(), nullptr, 10);
  }
  Trial trial{shape, wrapped.solution(number, reading)};
  std::vector<Case> samples = task.samples;
  if (!plan.counts_inputs) {
    Strings read;
    samples = leetcode::split_examples(samples, task.strings.size(), resources_.cache, read,
                                       trial.built.program.remarks);
  }
  keep_what_it_takes(trial.built, samples);
  if (reading.has_spare && reading.checks_end && task.has_easy_samples) {
    const Strings inputs = list_of_cases(trial.built, samples).inputs;
    const auto replies = replies_of(trial.built, inputs, resources_);
    reading.sets_end =
        !replies.empty() && split(replies[0].shown).size() == split(inputs[0])[0].size() + 1;
    trial.built = wrapped.solution(number, reading);
  }
  // These two words are for the validator of problems/next-array.
  if (task.wrapper == "nextArray") trial.built.mode.checker_arguments = {"function"};
  Outcome outcome = first_failure(trial.built, task.loaded.checkers(), samples, resources_);
  if (outcome.passed()) trial.convention = outcome.display.next_step;
  if (task.wrapper == "nextArray" && is_named_nextval(file_.function(shape.place).name))
    trial.built.mode.checker_arguments.emplace_back("nextval");
  // Kept state does not change what a function means.
  if (!outcome.passed() && !outcome.passes_alone) trial.failure = outcome;
  trial.built.cases = samples;
  if (samples.size() < task.samples.size())
    trial.obstacle = "its strings are too short for the samples | 它的串太短，放不下样例";
  return trial;
}

// It is the file's one table function. Of several, it is the one that has nextval in its name if
// the parameter has.
std::optional<size_t> Trials::table_function_for(size_t place) const {
  std::set<size_t> all;
  bool wants_nextval = false;
  for (const Shape& shape : shapes_) {
    if (shape.place != place || !shape.table_from) continue;
    all.insert(shape.table_from->place);
    wants_nextval = is_named_nextval(
        file_.function(place).parameters[shape.find(Shape::Role::table).value()].name);
  }
  Places tables(all.begin(), all.end());
  const auto keep = [&](const auto& is_kept) {
    if (std::ranges::any_of(tables, is_kept)) std::erase_if(tables, std::not_fn(is_kept));
  };
  keep([&](size_t table) { return of(table).is_confirmed(); });
  keep([&](size_t table) { return is_named_nextval(file_.function(table).name) == wants_nextval; });
  tables = file_.outermost(tables);
  return tables.size() == 1 ? std::optional(tables[0]) : std::nullopt;
}

Trial Trials::confirm(size_t place) const {
  const auto is_forced = [&](const Shape& shape) {
    return shape.is_wrapper || shape.is_method || std::ranges::count(named_, place) > 0;
  };
  std::vector<Trial> failed;
  for (size_t number = 0; number < shapes_.size(); ++number) {
    const Shape& shape = shapes_[number];
    if (shape.place != place) continue;
    if (shape.table_from) {
      const std::optional<size_t> table = table_function_for(place);
      if (!table)
        return {
            .shape = shape,
            .obstacle = "several functions could give it its table | 有多个函数可以为它提供数组"};
      if (shape.table_from->place != *table || shape.table_from->start != of(*table).shape.start)
        continue;
    }
    // An endless loop is waited for only once.
    const auto hangs = [&](const Trial& each) {
      return each.failure && each.failure->verdict() == Verdict::TLE &&
             have_same_strings(each.shape, shape);
    };
    if (std::ranges::any_of(failed, hangs)) continue;
    Trial& trial = failed.emplace_back(attempt(number));
    if (!is_forced(shape)) trial.preparers = file_.names_of(preparers_of(shape, file_));
    if (trial.is_confirmed()) return trial;
  }
  const auto shown = std::ranges::find_if(
      failed, [](const Trial& each) { return each.failure && is_of_right_kind(each); });
  Trial trial = shown == failed.end() ? failed.at(0) : *shown;
  const Shape& shape = trial.shape;
  // Samples that are not easy can choose among calls, but cannot tell a bug from another meaning.
  const bool is_only_call = failed.size() == 1 && !shape.task->has_easy_samples;
  if (is_forced(shape) || is_only_call) trial.failure.reset();
  if (trial.failure) locate_loop(trial.built, *trial.failure, resources_);
  return trial;
}

}  // namespace judge::study
