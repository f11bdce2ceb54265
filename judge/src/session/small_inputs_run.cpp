#include "session/small_inputs_run.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "session/together.hpp"

namespace judge {

constexpr size_t kMostBefore = 8;

SmallInputsRun::SmallInputsRun(const BuiltSolution& solution, const Checkers& checkers,
                               const SmallInputs& inputs, Resources& resources)
    : solution_(solution),
      checkers_(checkers),
      resources_(resources),
      inputs_(inputs.taken_by(solution)),
      first_(solution, solution.program, solution.program.checks == Checks::debug, inputs_.list(),
             resources.settings.jobs, resources),
      each_(solution.mode.called.empty() ? inputs_.size() : 0),
      end_(each_.size()) {}

void SmallInputsRun::run_part(size_t number) {
  if (each_.empty()) return first_.run_part(number);
  for (size_t i = number; i < end_; i += resources_.settings.jobs) {
    if (each_[i]) continue;
    const Outcome& outcome =
        each_[i].emplace(judge_case(solution_, checkers_, inputs_.single(i), resources_));
    if (!outcome.passed() && outcome.verdict() != Verdict::WA) end_ = std::min(end_.load(), i + 1);
  }
}

Outcome SmallInputsRun::outcome_of_program() {
  for (int part = 0; part < resources_.settings.jobs; ++part) run_part(part);
  std::vector<size_t> wrong;
  Outcome all;
  for (size_t i = 0; i < end_; ++i) {
    const Outcome& one = each_[i].value();
    if (!one.passed()) wrong.push_back(i);
    all.remarks.add(one.remarks);
    if (one.usage.cpu_ms >= all.usage.cpu_ms) all.usage = one.usage;
  }
  if (!wrong.empty()) {
    all = each_[wrong[0]].value();
    all.fails_with = {all.name};
    all.failing_part = read_file(inputs_.single(wrong[0]).input, kMiB);
  }
  all.name = kSmallInputs;
  all.coverage = {inputs_.bound(), inputs_.size(), end_, wrong.size(),
                  end_ == inputs_.size() ? inputs_.traits_of(wrong) : Strings{}};
  return all;
}

Outcome SmallInputsRun::outcome() {
  if (!each_.empty()) return outcome_of_program();
  return retry_without_sanitizers(solution_, [&](const Program& program, bool relaxed) {
    if (&program == &solution_.program && relaxed == (program.checks == Checks::debug))
      return outcome_of(first_, program, relaxed);
    ListRun again(solution_, program, relaxed, inputs_.list(), resources_.settings.jobs,
                  resources_);
    return outcome_of(again, program, relaxed);
  });
}

// A checker sees all the results at once, as if a program had printed them.
Outcome SmallInputsRun::checked_whole(const std::vector<adapter::Reply>& replies) const {
  Outcome whole;
  if (!solution_.plan->has_checker() || replies.empty()) {
    for (size_t i = 0; i < replies.size(); ++i) {
      if (!replies[i].is_right) whole.failing_inputs.push_back(i);
    }
    return whole;
  }
  BuiltSolution printing = solution_;
  printing.harness = std::make_shared<Harness>();
  const CaseRun all =
      start_case(printing, printing.program, false, inputs_.first(replies.size()), resources_);
  std::string output;
  for (const adapter::Reply& reply : replies)
    output += (reply.shown.empty() ? "?" : reply.shown) + "\n";
  write_anew(all.command.output, output);
  whole = end_case(printing, checkers_, all, {}, {}, resources_);
  std::erase_if(whole.failing_inputs, [&](size_t place) { return place >= replies.size(); });
  return whole;
}

// For an input that fails in the list, and passes alone.
Outcome SmallInputsRun::blame_state(const ListRun& run, const Program& program,
                                    bool relaxed) const {
  const size_t place = run.first_failure();
  // One of the inputs just before it is often enough to repeat the failure.
  std::vector<Case> last;
  for (size_t i = place - std::min(place, kMostBefore); i <= place; ++i)
    last.push_back(inputs_.single(i));
  Outcome pair = judge_together(solution_, checkers_, last, resources_);
  if (pair.name == last.back().name && pair.fails_with != Strings{}) return pair;
  const auto [ended, line] = run.failing_call();
  Outcome listed = outcome_of_line(solution_, checkers_,
                                   start_case(solution_, program, relaxed, last.back(), resources_),
                                   line, ended, resources_);
  listed.fails_with = {std::string(kSmallInputs)};
  listed.calls = run.calls_until_failure();
  const auto repeats = [&] {
    ListRun again(solution_, program, relaxed, inputs_.list(), resources_.settings.jobs,
                  resources_);
    again.finish();
    return again.first_failure() == place;
  };
  return passes_alone(listed, place > 0 && repeats() && repeats());
}

Outcome SmallInputsRun::outcome_of(ListRun& run, const Program& program, bool relaxed) const {
  run.finish();
  const std::vector<adapter::Reply> replies = run.replies();
  const Outcome whole = checked_whole(replies);
  const std::vector<size_t>& wrong = whole.failing_inputs;
  const size_t tried = replies.size(), place = wrong.empty() ? tried : wrong[0];
  const auto finished = [&](Outcome outcome, bool counts) {
    outcome.name = kSmallInputs;
    outcome.usage = run.usage();
    outcome.coverage = {inputs_.bound(), inputs_.size(), tried, counts ? wrong.size() : 0};
    if (outcome.passed() && tried < inputs_.size())
      outcome.remarks.doubt(
          fmt::format(
              "small input {} was over the time limit once, so those after it were not tried",
              tried + 1),
          "judge it again");
    if (counts && tried == inputs_.size()) outcome.coverage->traits = inputs_.traits_of(wrong);
    return outcome;
  };
  if (wrong.empty() && (place == inputs_.size() || !whole.passed())) return finished(whole, false);
  const Case one = inputs_.single(place);
  Outcome outcome = judge_case(solution_, checkers_, one, resources_);
  const bool fails_alone = !outcome.passed();
  // A checker that has seen all results explains one of them better.
  if (outcome.verdict() == Verdict::WA && !whole.failing_part.empty()) {
    const std::string printed = outcome.messages;
    (outcome = whole).messages = printed;
  }
  if (fails_alone) {
    outcome.fails_with = {one.name};
  } else if (place == run.first_failure()) {
    outcome = blame_state(run, program, relaxed);
  } else {
    // Only the checker rejects it, and it may accept each of two results but not both.
    const InputList alone{{inputs_.list().inputs[place]}};
    ListRun again(solution_, program, relaxed, alone, 1, resources_);
    again.finish();
    outcome = whole;
    outcome.fails_with = {std::string(kSmallInputs)};
    if (!again.has_failed() && again.replies()[0].shown != replies[place].shown)
      outcome = passes_alone(outcome, true);
  }
  if (!outcome.passed()) outcome.failing_part = read_file(one.input, kMiB);
  return finished(outcome, fails_alone);
}

}  // namespace judge
