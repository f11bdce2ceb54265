#include "session/findings.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "check/sanitizers.hpp"

namespace judge {
namespace {

constexpr size_t kShortInput = 100;     // bytes, on which a solution that is only slow still ends
constexpr double kLoopSeconds = 0.5;    // until such a run is stopped
constexpr double kLeastSeconds = 3e-4;  // a shorter time says nothing about its growth
constexpr double kMostGrowth = 3;       // times that of the input

const Case* find_case(const BuiltSolution& solution, const std::string& name) {
  const auto found = std::ranges::find(solution.cases, name, &Case::name);
  return found == solution.cases.end() ? nullptr : &*found;
}

// Python's driver and AddressSanitizer name the line when they get SIGABRT.
void locate_loop(const BuiltSolution& solution, Outcome& outcome, Resources& resources) {
  Case test = *find_case(solution, outcome.name);
  test.answer.clear();
  if (!outcome.failing_part.empty())
    write_anew(test.input = resources.scratch("loop.in"), outcome.failing_part);
  const Program& program = solution.program;
  Command command = start_case(solution, program, false, test, resources).command;
  command.limits.seconds = kLoopSeconds;
  command.limits.aborts = true;
  set_up(program, command, {}, resources);
  const Run run = resources.runner.run(command);
  const SourceLine line = failing_line(program.relocated(run.messages), program.sources);
  if (line.place.empty() || run.usage.cpu_ms < kLoopSeconds * 1000) return;
  // Elsewhere a short input may hold a large number, so the solution may be only slow.
  if (solution.plan->wanted_function) outcome.reason = "it does not end on this small input";
  outcome.reason += "; it was running at " + line.place;
  outcome.display.location = line.place + ": " + line.code;
}

// Both cases are run twice in one process, so that neither its start nor one delay counts.
void measure_growth(BuiltSolution& solution, const WantedFunction& wanted, Resources& resources) {
  if (wanted.worst_cases.size() != 2 || !solution.mode.shares_process) return;
  const Case *shorter = find_case(solution, wanted.worst_cases[0]),
             *longer = find_case(solution, wanted.worst_cases[1]);
  if (!shorter || !longer) return;
  const std::string both = read_file(shorter->input, kMiB) + read_file(longer->input, kMiB);
  Case test = solution.plan->make_case("the worst cases", resources.scratch("growth.in"), "");
  test.listed = 4;
  test.limits.seconds.value().value *= 10;
  write_anew(test.input, both + both);
  const std::vector<double> times = judge_case(solution, {}, test, resources).own_seconds;
  if (times.size() != test.listed) return;
  const double time = std::min(times[1], times[3]),
               growth = time / std::max(std::min(times[0], times[2]), 1e-6),
               length = static_cast<double>(fs::file_size(longer->input)) /
                        static_cast<double>(fs::file_size(shorter->input));
  if (time < kLeastSeconds || growth < kMostGrowth * length) return;
  solution.findings.push_back(fmt::format(
      "unlike KMP, it does not take linear time: on {0} ({2}), {3:.0f} times the letters take "
      "{4:.0f} times as long | "
      "它的时间不像 KMP 那样是线性的：{1} 时（{2}），长度变为 {3:.0f} 倍，时间变为 {4:.0f} 倍",
      in_language(wanted.worst_input), in_language(wanted.worst_input, true), longer->name, length,
      growth));
}

}  // namespace

void add_findings(SubmissionRun& entry, Resources& resources) {
  BuiltSolution& solution = entry.built;
  Outcome* smallest = nullptr;
  bool from_one = true;
  for (std::optional<Outcome>& outcome : entry.outcomes) {
    if (!outcome) continue;
    from_one &= outcome->fits_from_one;
    if (!outcome->passed() && (!smallest || outcome->input_size < smallest->input_size))
      smallest = &*outcome;
  }
  if (!smallest) {
    if (const auto& wanted = solution.plan->wanted_function)
      measure_growth(solution, *wanted, resources);
  } else if (from_one) {
    solution.findings.emplace_back(
        "every index is exactly one too high. Textbooks count from 1, but this problem counts from "
        "0, so subtract 1 | "
        "每个下标都恰好大了 1。教材从 1 开始计，而本题从 0 开始计，所以请减去 1");
  } else if (smallest->verdict() == Verdict::TLE && smallest->input_size < kShortInput &&
             (solution.program.checks != Checks::none ||
              has(solution.program.language->extensions, ".py"))) {
    locate_loop(solution, *smallest, resources);
  }
}

}  // namespace judge
