#include "session/stress_run.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "session/choose.hpp"
#include "session/together.hpp"

namespace judge {
namespace {

constexpr Limits kHelperLimits{20, kToolLimits.memory, 64 * kMiB};
constexpr size_t kMostEmpty = 30;  // inputs in a row, from the first
constexpr size_t kMostTogether = 200;

bool is_blank(const std::string& text) {
  return text.find_first_not_of(kSpaces) == std::string::npos;
}

// The start of a file, under a title.
std::string titled(const std::string& title, const fs::path& file) {
  const Strings lines = excerpt(file, 0, 20).lines;
  return fmt::format("\n{}:{}{}", title, lines.empty() ? " nothing" : "\n  ", join(lines, "\n  "));
}

}  // namespace

fs::path StressRun::helper(const std::string& chosen, const char* stem, const char* flag) const {
  if (!chosen.empty()) return chosen;
  if (!problem_.generator(stem).empty()) return problem_.generator(stem);
  throw Error("{} has no generators/{}.cpp; add it, or name a file with {}", shown(problem_.folder),
              stem, flag);
}

// A generated input is the sample by which a LeetCode method is chosen.
StressRun::StressRun(const LoadedProblem& task, const StressRequest& request, Resources& resources)
    : problem_(task.problem), plan_(*task.plan), request_(request), resources_(resources) {
  const fs::path generator_file = helper(request_.generator, "small", "--generator");
  const bool needs_none =
      plan_.interactor && request_.reference.empty() && problem_.generator("naive").empty();
  const fs::path reference_file =
      needs_none ? "" : helper(request_.reference, "naive", "--reference");
  const BuildRules& build_rules = problem_.build_rules;
  resources_.for_each("compiling", 2, [&](size_t part) {
    if (part == 0)
      generator = resources_.builder.build(generator_file, Use::generator, build_rules);
    if (part == 1) checkers_ = task.checkers();
  });
  const std::vector<Case> sample{
      plan_.make_case("sample", scratch_file("sample", first_input()), "")};
  resources_.for_each("compiling", 2, [&](size_t part) {
    if (part == 0)
      solution =
          build_solution(resources_.builder.gather(request_.solution, Use::solution, build_rules),
                         task, sample, resources_);
    if (part == 1 && !needs_none)
      reference =
          build_solution(resources_.builder.gather(reference_file, Use::reference, build_rules),
                         task, sample, resources_);
  });
  remarks = reference.program.remarks;
  if (!needs_none && fs::equivalent(reference_file, request_.solution))
    remarks.doubt("the solution and the reference are the same file",
                  "name another file with --reference");
}

std::string StressRun::first_input() {
  for (size_t i = 0; i < std::min(kMostEmpty, request_.runs); ++i) {
    if (std::string text = from_seed(request_.seed + static_cast<std::int64_t>(i)).text;
        !is_blank(text))
      return text;
  }
  const std::vector<fs::path> written = list_folder(resources_.scratch("work"));
  throw Error("the generator {} printed nothing{}; it must print the input to standard output",
              generator.name,
              written.empty() ? "" : ", and wrote the file " + written[0].filename().string());
}

Generated StressRun::generate(const std::string& argument, std::int64_t seed,
                              const fs::path& replay) {
  const fs::path drawn = resources_.scratch("drawn");
  fs::remove(drawn);
  Strings arguments = shell_words(request_.generator_arguments);
  arguments.push_back(argument);
  Command command = generator.command(kHelperLimits, arguments);
  append(command.environment,
         {"KMP_GEN_RECORD=" + drawn.string(), fmt::format("KMP_GEN_SEED={}", seed)});
  command.input = replay;
  command.output = resources_.scratch("generated");
  run_helper(generator, command, "generating with the argument " + join(arguments, " "),
             resources_);
  Generated input{read_file(command.output, kHelperLimits.output), {}};
  if (!fs::exists(drawn)) return input;
  input.tape.emplace();
  for (const std::string& choice : split(read_file(drawn, kToolLimits.output)))
    input.tape->push_back(std::stoull(choice));
  return input;
}

Generated StressRun::from_seed(std::int64_t seed) {
  return generate(std::to_string(seed), seed, "/dev/null");
}

Generated StressRun::from_tape(const Tape& tape, std::int64_t seed) {
  std::string choices;
  for (const std::uint64_t choice : tape) choices += std::to_string(choice) + " ";
  return generate("replay", seed, scratch_file("tape", choices));
}

fs::path StressRun::scratch_file(const std::string& name, const std::string& bytes) const {
  fs::path file = resources_.scratch(name);
  write_anew(file, bytes);
  return file;
}

Outcome StressRun::judged(const Case& test, std::int64_t seed) {
  const fs::path output = scratch_file("output", "");
  try {
    if (reference.program.built()) {
      const std::string start(Reader(test.input).window().substr(0, 200));
      solve(reference, checkers_, test, kHelperLimits,
            fmt::format("solving '{}' (seed {})", join(split(start, "\n"), " / "), seed),
            resources_);
    }
    return judge_case(solution, checkers_, test, resources_);
  } catch (const CheckerFailed& failure) {
    std::string text = titled(fmt::format("The input, from seed {}", seed), test.input);
    if (reference.program.built())
      text += titled("The output of the reference " + reference.program.name, test.answer);
    text += titled("The output of " + solution.program.name, output);
    if (reference.program.built())
      text +=
          "\nThe reference may be wrong, since a checker also fails when an output is better than "
          "the answer.";
    throw Error("{}{}", failure.what(), text);
  }
}

std::optional<Counterexample> StressRun::attempt(std::int64_t seed, const Generated& input,
                                                 std::optional<double> seconds) {
  if (!plan_.counts_inputs && !is_within(input.text, solution.mode.longest_string)) return {};
  Case test = plan_.make_case("the generated input", scratch_file("generated.in", input.text),
                              scratch_file("generated.ans", ""));
  test.limits = stated("", seconds, {}).over(test.limits);
  Outcome outcome = judged(test, seed);
  const std::string answer = read_file(test.answer, kHelperLimits.output);
  const std::lock_guard lock(mutex_);
  any_answer |= !is_blank(answer);
  of_passes.add(outcome.remarks);
  if (!outcome.passed())
    return Counterexample{seed, input.text, answer, std::move(outcome), input.tape};
  if (solution.mode.shares_process) passed_[seed] = {seed, input.text, answer, {}};
  if (passed_.size() > kMostTogether) passed_.erase(std::prev(passed_.end()));
  return {};
}

std::optional<Counterexample> StressRun::attempt_together() {
  std::vector<Counterexample> inputs;
  inputs.reserve(passed_.size());
  for (const auto& [seed, input] : passed_) inputs.push_back(input);
  std::ranges::stable_sort(inputs, {},
                           [](const Counterexample& each) { return each.input.size(); });
  std::vector<Case> cases;
  for (const Counterexample& each : inputs) {
    const std::string name = std::to_string(cases.size());
    cases.push_back(plan_.make_case(name, scratch_file(name + ".in", each.input),
                                    scratch_file(name + ".ans", each.answer)));
  }
  const Outcome outcome = judge_together(solution, checkers_, cases, resources_);
  of_passes.add(outcome.remarks);
  if (outcome.passed()) return {};
  Counterexample failure = inputs[std::stoul(outcome.name)];
  failure.outcome = outcome;
  for (const std::string& name : outcome.fails_with.value_or(Strings{})) {
    const Counterexample& other = inputs[std::stoul(name)];
    if (name != outcome.name) failure.earlier = {other.input, other.answer};
  }
  return failure;
}

}  // namespace judge
