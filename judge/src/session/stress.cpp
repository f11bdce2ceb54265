#include "session/stress.hpp"

#include <chrono>
#include <map>

#include "base/strings.hpp"
#include "load/cases.hpp"
#include "session/shrink.hpp"

namespace judge {
namespace {

constexpr Limits kHelperLimits{20, kToolLimits.memory, 64 * kMiB};
constexpr std::chrono::seconds kShrinkTime{30};
constexpr double kQuickSeconds = 0.1;  // the limit while a TLE shrinks
constexpr size_t kExtraSeeds = 200;    // tried for a smaller failure if there is no tape

struct Input {
  std::string text;
  std::optional<Tape> tape;
};

class Stress {
 public:
  Stress(const Problem& problem, const StressRequest& request, Workshop& workshop)
      : problem_(problem), request_(request), workshop_(workshop) {}

  StressResult run() {
    build();
    if (solution_.executable.empty()) result_.compile_error = solution_.messages;
    if (result_.compile_error) return result_;
    search();
    if (!result_.failure) return result_;
    result_.first_size = result_.failure->input.size();
    deadline_ = std::chrono::steady_clock::now() + kShrinkTime;
    if (const std::optional<Tape> tape = from_seed(result_.failure->seed).tape) {
      shrink_failure(*tape);
    } else {
      try_more_seeds();
    }
    return result_;
  }

 private:
  fs::path helper(const std::string& chosen, const char* stem, const char* flag) const {
    if (!chosen.empty()) return chosen;
    if (!problem_.generator(stem).empty()) return problem_.generator(stem);
    throw Error("{} has no generators/{}.cpp; add it, or name a file with {}",
                problem_.folder.string(), stem, flag);
  }

  void build() {
    const fs::path generator = helper(request_.generator, "small", "--generator");
    const fs::path reference = helper(request_.reference, "naive", "--reference");
    workshop_.for_each("compiling", 4, [&](size_t part) {
      if (part == 0) solution_ = workshop_.build_solution(request_.solution, problem_);
      if (part == 1) generator_ = workshop_.build_helper(generator, problem_);
      if (part == 2) reference_ = workshop_.build_helper(reference, problem_);
      if (part == 3) checker_ = workshop_.build_checker(problem_);
    });
  }

  Input generate(const std::string& argument, const fs::path& replay) {
    const fs::path text = workshop_.scratch("generated"), drawn = workshop_.scratch("drawn");
    fs::remove(drawn);
    workshop_.run_helper(generator_,
                         {.arguments = {argument},
                          .environment = {"KMP_GEN_RECORD=" + drawn.string()},
                          .input = replay,
                          .output = text,
                          .limits = kHelperLimits},
                         "generating with the argument " + argument);
    Input input{read_file(text, kHelperLimits.output), {}};
    if (!fs::exists(drawn)) return input;
    input.tape.emplace();
    for (const std::string& choice : split(read_file(drawn, kToolLimits.output)))
      input.tape->push_back(std::stoull(choice));
    return input;
  }

  Input from_seed(std::int64_t seed) { return generate(std::to_string(seed), "/dev/null"); }

  Input from_tape(const Tape& tape) {
    std::string choices;
    for (const std::uint64_t choice : tape) choices += std::to_string(choice) + " ";
    return generate("replay", scratch_file("tape", choices));
  }

  fs::path scratch_file(const std::string& name, const std::string& bytes) const {
    fs::path file = workshop_.scratch(name);
    fs::remove(file);
    write_file(file, bytes);
    return file;
  }

  std::optional<Counterexample> attempt(std::int64_t seed, const std::string& input,
                                        std::optional<double> seconds = {}) {
    const Case test{"the generated input", scratch_file("generated.in", input),
                    workshop_.scratch("generated.ans"), problem_.rules};
    workshop_.run_helper(reference_,
                         {.input = test.input, .output = test.answer, .limits = kHelperLimits},
                         fmt::format("solving '{}' (seed {})",
                                     join(split(input.substr(0, 200), "\n"), " / "), seed));
    Outcome outcome = workshop_.judge(solution_, problem_, test, checker_, seconds);
    if (outcome.verdict == Verdict::AC) return {};
    return Counterexample{seed, input, read_file(test.answer, kHelperLimits.output),
                          std::move(outcome)};
  }

  // Finds the failure with the lowest seed, however many workers there are.
  void search() {
    std::atomic<size_t> first = request_.runs;
    std::mutex mutex;
    workshop_.for_each("stressing", request_.runs, [&](size_t index) {
      if (index > first) return;
      const std::int64_t seed = request_.seed + static_cast<std::int64_t>(index);
      std::optional<Counterexample> failure = attempt(seed, from_seed(seed).text);
      const std::lock_guard lock(mutex);
      if (!failure || index > first) return;
      first = index;
      result_.failure = std::move(failure);
    });
    result_.runs = std::min(first + 1, request_.runs);
  }

  bool in_time() const { return std::chrono::steady_clock::now() < deadline_; }

  void shrink_failure(const Tape& tape) {
    const Counterexample& first = *result_.failure;
    const auto smallest = [&](std::optional<double> seconds) {
      std::map<std::string, bool> fails;
      const Tape best = shrink(
          tape,
          [&](const Tape& candidate) {
            const Input input = from_tape(candidate);
            if (!fails.contains(input.text)) {
              const auto failure = attempt(first.seed, input.text, seconds);
              fails[input.text] = failure && failure->outcome.verdict == first.outcome.verdict;
              workshop_.progress()("shrinking", fails.size(), 0);
            }
            return fails[input.text] ? input.tape : std::nullopt;
          },
          [&] { return in_time(); });
      return attempt(first.seed, from_tape(best).text);
    };
    // A hang shrinks quickly under a short limit, but the result has to fail under the real one.
    std::optional<Counterexample> shrunk;
    if (first.outcome.verdict == Verdict::TLE) shrunk = smallest(kQuickSeconds);
    if (!shrunk) shrunk = smallest({});
    if (!in_time() || !shrunk) result_.shrinking = Shrinking::out_of_time;
    if (shrunk) result_.failure = std::move(shrunk);
  }

  void try_more_seeds() {
    result_.shrinking = Shrinking::ordinary_generator;
    std::int64_t seed = result_.failure->seed;
    for (size_t i = 0; i < kExtraSeeds && in_time(); ++i) {
      workshop_.progress()("trying smaller inputs", i, kExtraSeeds);
      const std::string input = from_seed(++seed).text;
      if (input.size() >= result_.failure->input.size()) continue;
      if (auto failure = attempt(seed, input)) result_.failure = std::move(failure);
    }
  }

  const Problem& problem_;
  const StressRequest& request_;
  Workshop& workshop_;
  Program solution_, generator_, reference_;
  std::optional<ReadyChecker> checker_;
  std::chrono::steady_clock::time_point deadline_;
  StressResult result_;
};

}  // namespace

StressResult stress(const Problem& problem, const StressRequest& request, Workshop& workshop) {
  return Stress(problem, request, workshop).run();
}

fs::path save_case(const fs::path& folder, const Counterexample& failure) {
  const Case test = unused_case(folder, "stress");
  try {
    for (const fs::path& file : {test.answer, test.input})
      fs::create_directories(file.parent_path());
    write_file(test.answer, failure.answer);
    write_file(test.input, failure.input);
  } catch (...) {
    // Half a case would give wrong verdicts.
    std::error_code ignored;
    for (const fs::path& file : {test.answer, test.input}) fs::remove(file, ignored);
    throw;
  }
  return test.input;
}

}  // namespace judge
