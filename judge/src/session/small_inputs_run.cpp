#include "session/small_inputs_run.hpp"

#include <algorithm>
#include <cmath>

#include "base/strings.hpp"
#include "session/together.hpp"

namespace judge {
namespace {

// A right solution may clear a large array in each call. It then gets only the first inputs.
constexpr double kMostSeconds = 10;
constexpr size_t kMostBefore = 8;

// One build of the solution on the first inputs of the list.
class ListRun {
 public:
  ListRun(const BuiltSolution& solution, const Checkers& checkers, const SmallInputs& inputs,
          size_t count, const Program& program, bool relaxed, Resources& resources) {
    CaseRun all = start_case(solution, program, relaxed, inputs.first(count), resources);
    make_calls(all, resources);
    if (!lines.empty()) {
      if (lines.size() < count)
        all.test =
            start_case(solution, program, relaxed, inputs.first(lines.size()), resources).test;
      write_anew(all.command.output, join(lines, ""));
      outcome = end_case(solution, checkers, all, {}, {}, resources);
    }
    std::erase_if(outcome.failing_inputs, [&](size_t place) { return place >= lines.size(); });
  }

  size_t first_failure() const {
    return outcome.failing_inputs.empty() ? lines.size() : outcome.failing_inputs[0];
  }

  Strings calls;    // the driver's line for each input
  Strings lines;    // the whole ones that the driver wrote, each for one input
  Outcome outcome;  // of those inputs
  Run run;          // the last process
  Usage usage;
  bool out_of_time = false;

 private:
  // What earlier calls have printed, or have not freed, is not held against a later call, so a new
  // process goes on from there.
  void make_calls(const CaseRun& all, Resources& resources) {
    calls = split(read_file(all.command.input, 1024 * kMiB), "\n");
    for (bool goes_on = true; goes_on;) {
      const size_t start = lines.size();
      Limits limits = all.command.limits;
      limits.memory *= 2;
      limits.cases =
          1 + static_cast<int>(std::ceil((kMostSeconds - usage.cpu_ms / 1000) / limits.seconds));
      Command command = all.program.command(limits);
      command.input = all.command.input;
      command.output = all.command.output;
      if (start > 0)
        write_anew(command.input,
                   join({calls.begin() + static_cast<long>(start), calls.end()}, "\n") + "\n");
      set_up(all.program, command, {}, resources);
      run = resources.runner.run(command);
      for (Reader written(command.output); lines.size() < calls.size();) {
        std::string line = written.take_line();
        if (!line.ends_with('\n')) break;
        lines.push_back(std::move(line));
      }
      usage = {usage.cpu_ms + run.usage.cpu_ms, usage.wall_ms + run.usage.wall_ms,
               std::max(usage.memory_kib, run.usage.memory_kib)};
      out_of_time =
          (run.ending == Ending::wall_limit ? usage.wall_ms : usage.cpu_ms) >= kMostSeconds * 1000;
      const bool is_full =
          run.ending == Ending::memory_limit || run.ending == Ending::output_limit ||
          std::ranges::any_of(all.program.memory.signs, [&](const std::string& sign) {
            return contains(run.messages, sign);
          });
      goes_on = is_full && !out_of_time && lines.size() > start && lines.size() < calls.size();
    }
  }
};

Outcome judge_build(const BuiltSolution& solution, const Checkers& checkers,
                    const SmallInputs& inputs, const Program& program, bool relaxed,
                    Resources& resources) {
  const auto run_first = [&](size_t count) {
    return ListRun(solution, checkers, inputs, count, program, relaxed, resources);
  };
  const ListRun list = run_first(inputs.size());
  const std::vector<size_t>& wrong = list.outcome.failing_inputs;
  const size_t place = list.first_failure(), tried = list.lines.size();
  const auto finished = [&](Outcome outcome, bool counts) {
    outcome.name = kSmallInputs;
    outcome.usage = list.usage;
    outcome.fits_from_one = list.outcome.fits_from_one;
    outcome.coverage = {inputs.bound(), inputs.size(), tried, counts ? wrong.size() : 0};
    if (outcome.passed() && tried < inputs.size())
      outcome.remarks.doubt(
          fmt::format("only {} of the {} small inputs were tried in {} s", tried, inputs.size(),
                      kMostSeconds),
          "make each call quicker, or add --plain (PLAIN=1) to judge without them");
    if (counts && tried == inputs.size()) outcome.coverage->traits = inputs.traits_of(wrong);
    return outcome;
  };
  if (wrong.empty() && (place == inputs.size() || !list.outcome.passed()))
    return finished(list.outcome, false);
  const Case one = inputs.single(place);
  Outcome alone = judge_case(solution, checkers, one, resources);
  if (!alone.passed()) {
    // A checker that has seen all results explains one of them better.
    if (alone.verdict() == Verdict::WA && !list.outcome.failing_part.empty()) {
      const std::string printed = alone.messages;
      (alone = list.outcome).messages = printed;
    }
    alone.fails_with = {one.name};
    alone.failing_part = read_file(one.input, kMiB);
    return finished(alone, true);
  }
  if (wrong.empty() && list.out_of_time) return finished(list.outcome, false);
  Outcome listed =
      outcome_of_line(solution, checkers, start_case(solution, program, relaxed, one, resources),
                      place < tried ? list.lines[place] : "", list.run, resources);
  // A checker may accept each of two results, but not both.
  if (listed.passed()) return finished(list.outcome, false);
  // One of the inputs just before it is often enough to repeat the failure.
  std::vector<Case> last;
  for (size_t i = place - std::min(place, kMostBefore); i <= place; ++i)
    last.push_back(inputs.single(i));
  Outcome pair = judge_together(solution, checkers, last, resources);
  if (pair.name != one.name || pair.fails_with == Strings{}) {
    listed.fails_with = {std::string(kSmallInputs)};
    const auto repeats = [&] { return run_first(place + 1).first_failure() == place; };
    listed.calls =
        join({list.calls.begin(), list.calls.begin() + static_cast<long>(place) + 1}, "\n") + "\n";
    pair = passes_alone(listed, place > 0 && repeats() && repeats());
  }
  if (!pair.passed()) pair.failing_part = read_file(one.input, kMiB);
  return finished(pair, false);
}

}  // namespace

Outcome judge_small_inputs(const BuiltSolution& solution, const Checkers& checkers,
                           const SmallInputs& inputs, Resources& resources) {
  return retry_without_sanitizers(solution, [&](const Program& program, bool relaxed) {
    return judge_build(solution, checkers, inputs, program, relaxed, resources);
  });
}

}  // namespace judge
