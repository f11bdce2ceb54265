#include "session/stress.hpp"

#include <algorithm>
#include <chrono>
#include <map>

#include "base/strings.hpp"
#include "load/cases.hpp"

namespace judge {
namespace {

constexpr Limits kHelperLimits{20, kToolLimits.memory, 64 * kMiB};
constexpr std::chrono::seconds kShrinkTime{30}, kOthersTime{6};
constexpr double kQuickSeconds = 0.1;  // the limit while a TLE shrinks
constexpr size_t kExtraSeeds = 200;    // tried for a smaller failure if there is no tape
constexpr size_t kMostEmpty = 30;      // inputs in a row, from the first
constexpr size_t kQuickTape = 60;      // a script's tape shrinks in good time from this length
constexpr size_t kOtherFailures = 3;
constexpr size_t kTinyTape = 24;  // a longer one may be a dead end, which another seed avoids

struct Input {
  std::string text;
  std::optional<Tape> tape;
};

bool is_blank(const std::string& text) {
  return text.find_first_not_of(kSpaces) == std::string::npos;
}

class Stress {
 public:
  Stress(const Task& task, const StressRequest& request, Resources& resources)
      : problem_(task.problem), plan_(task.plan), request_(request), resources_(resources) {}

  StressResult run() {
    build();
    (solution_.program.built() ? result_.warnings : result_.compile_error.emplace()) =
        solution_.program.messages;
    if (result_.compile_error) return result_;
    search();
    if (!result_.failure) {
      doubt_agreement();
      return result_;
    }
    result_.first_size = result_.failure->input.size();
    deadline_ = std::chrono::steady_clock::now() + kShrinkTime;
    const auto& tape = result_.failure->tape;  // of whichever failure is the smallest so far
    if (!tape || (is_script() && tape->size() > kQuickTape)) try_more_seeds(kQuickTape);
    if (tape && starts_slowly() && tape->size() > kTinyTape) try_more_seeds(kTinyTape);
    if (tape) {
      shrink_failure();
      if (!is_script() && result_.failure->outcome.verdict == Verdict::WA) shrink_others();
    } else {
      result_.shrinking = Shrinking::ordinary_generator;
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

  // A generated input is the sample by which a LeetCode method is chosen.
  void build() {
    const fs::path generator = helper(request_.generator, "small", "--generator");
    const bool needs_none =
        plan_.interactor && request_.reference.empty() && problem_.generator("naive").empty();
    const fs::path reference = needs_none ? "" : helper(request_.reference, "naive", "--reference");
    const Kit& kit = problem_.kit;
    resources_.for_each("compiling", 2, [&](size_t part) {
      if (part == 0) generator_ = resources_.builder.build(generator, Use::generator, kit);
      if (part == 1) referees_ = build_referees(plan_, kit, resources_);
    });
    Plan sampled = plan_;
    sampled.cases = {plan_.make_case("sample", scratch_file("sample", first_input()), "")};
    resources_.for_each("compiling", 2, [&](size_t part) {
      if (part == 0)
        solution_ = build_solver(resources_.builder.gather(request_.solution, Use::solution, kit),
                                 sampled, resources_);
      if (part == 1 && !needs_none)
        reference_ = build_solver(resources_.builder.gather(reference, Use::reference, kit),
                                  sampled, resources_);
    });
    result_.has_reference = !needs_none;
    result_.plan = solution_.plan;
    result_.notes = standing_notes(plan_, resources_);
    for (const Solver* solver : {&solution_, &reference_})
      append(result_.notes, solver->program.notes);
    if (!needs_none && fs::equivalent(reference, request_.solution))
      result_.notes.emplace_back("the solution and the reference are the same file");
  }

  std::string first_input() {
    for (size_t i = 0; i < std::min(kMostEmpty, request_.runs); ++i) {
      if (std::string text = from_seed(request_.seed + static_cast<std::int64_t>(i)).text;
          !is_blank(text))
        return text;
    }
    const std::vector<fs::path> written = list_folder(resources_.scratch("work"));
    throw Error("the generator {} printed nothing{}; it must print the input to standard output",
                generator_.name,
                written.empty() ? "" : ", and wrote the file " + written[0].filename().string());
  }

  Input generate(const std::string& argument, std::int64_t seed, const fs::path& replay) {
    const fs::path drawn = resources_.scratch("drawn");
    fs::remove(drawn);
    Strings arguments = shell_words(request_.generator_arguments);
    arguments.push_back(argument);
    Command command = generator_.command(kHelperLimits, arguments);
    append(command.environment,
           {"KMP_GEN_RECORD=" + drawn.string(), fmt::format("KMP_GEN_SEED={}", seed)});
    command.input = replay;
    command.output = resources_.scratch("generated");
    run_helper(generator_, command, "generating with the argument " + join(arguments, " "),
               resources_);
    Input input{read_file(command.output, kHelperLimits.output), {}};
    if (!fs::exists(drawn)) return input;
    input.tape.emplace();
    for (const std::string& choice : split(read_file(drawn, kToolLimits.output)))
      input.tape->push_back(std::stoull(choice));
    return input;
  }

  Input from_seed(std::int64_t seed) { return generate(std::to_string(seed), seed, "/dev/null"); }

  Input from_tape(const Tape& tape) {
    std::string choices;
    for (const std::uint64_t choice : tape) choices += std::to_string(choice) + " ";
    return generate("replay", result_.failure->seed, scratch_file("tape", choices));
  }

  fs::path scratch_file(const std::string& name, const std::string& bytes) const {
    fs::path file = resources_.scratch(name);
    fs::remove(file);
    write_file(file, bytes);
    return file;
  }

  std::optional<Counterexample> attempt(std::int64_t seed, const Input& input,
                                        std::optional<double> seconds = {}) {
    Case test = plan_.make_case("the generated input", scratch_file("generated.in", input.text),
                                scratch_file("generated.ans", ""));
    test.limits = stated("", seconds, {}).over(test.limits);
    if (reference_.program.built()) {
      solve(reference_, referees_, test, kHelperLimits,
            fmt::format("solving '{}' (seed {})",
                        join(split(input.text.substr(0, 200), "\n"), " / "), seed),
            resources_);
    }
    const std::string answer = read_file(test.answer, kHelperLimits.output);
    Outcome outcome = judge_case(solution_, referees_, test, resources_);
    const std::lock_guard lock(mutex_);
    any_answer_ |= !is_blank(answer);
    for (const std::string& note : outcome.notes) add_once(result_.notes, note);
    if (outcome.verdict == Verdict::AC) return {};
    return Counterexample{seed, input.text, answer, std::move(outcome), input.tape};
  }

  // Finds the failure with the lowest seed, however many workers there are.
  void search() {
    std::atomic<size_t> first = request_.runs;
    std::map<std::string, size_t> earliest;  // by an input's hash
    resources_.for_each("stressing", request_.runs, [&](size_t index) {
      if (index > first) return;
      const std::int64_t seed = request_.seed + static_cast<std::int64_t>(index);
      const Input input = from_seed(seed);
      std::unique_lock lock(mutex_);
      size_t& seen = earliest.emplace(digest({input.text}), index).first->second;
      if (seen < index) return;
      seen = index;
      lock.unlock();
      std::optional<Counterexample> failure = attempt(seed, input);
      lock.lock();
      if (!failure || index > first) return;
      first = index;
      result_.failure = std::move(failure);
    });
    result_.runs = std::min(first + 1, request_.runs);
    result_.different = std::count_if(earliest.begin(), earliest.end(),
                                      [&](const auto& each) { return each.second <= first; });
  }

  void doubt_agreement() {
    const char* advice = request_.generator_arguments.empty() ? "seed it from its first argument"
                                                              : "seed it from its last argument";
    if (result_.different == 1 && result_.runs > 1)
      throw Error("every input from {} was the same, so nothing was tested; {}", generator_.name,
                  advice);
    if (!any_answer_ && !plan_.interactor && plan_.checkers.empty())
      throw Error(
          "the reference {} printed nothing on any input, so nothing was tested; print to standard "
          "output",
          reference_.program.name);
    if (result_.different * 10 < result_.runs)
      result_.notes.push_back(fmt::format(
          "only {} of the {} inputs differ; if {} has more to give, {}, and not from the clock",
          result_.different, result_.runs, generator_.name, advice));
  }

  bool in_time() const { return std::chrono::steady_clock::now() < deadline_; }
  bool is_script() const { return generator_.language && !generator_.language->is_builtin(); }

  // A driver in another language leaves time for only a few hundred tries.
  bool starts_slowly() const {
    return solution_.plan.signature && !solution_.program.language->is_builtin();
  }

  // A script was not written to be replayed, so it or the reference may fail on a simpler tape.
  std::optional<Tape> still_fails(const Tape& tape, std::optional<double> seconds,
                                  std::map<std::string, bool>& known) {
    try {
      const Input input = from_tape(tape);
      if (!known.contains(input.text)) {
        const auto failure = attempt(result_.failure->seed, input, seconds);
        known[input.text] = failure && failure->outcome.verdict == result_.failure->outcome.verdict;
        resources_.progress("shrinking", known.size(), 0);
      }
      return known[input.text] ? input.tape : std::nullopt;
    } catch (const Error&) {
      if (!is_script()) throw;
      return {};
    }
  }

  void shrink_failure() {
    const Counterexample& first = *result_.failure;
    const auto smallest = [&](std::optional<double> seconds) {
      std::map<std::string, bool> known;
      const Tape best = shrink(
          *first.tape, [&](const Tape& tape) { return still_fails(tape, seconds, known); },
          [&] { return in_time(); }, is_script());
      return attempt(first.seed, from_tape(best));
    };
    // A hang shrinks quickly under a short limit, but the result has to fail under the real one.
    std::optional<Counterexample> shrunk;
    if (first.outcome.verdict == Verdict::TLE) shrunk = smallest(kQuickSeconds);
    if (!shrunk) shrunk = smallest({});
    if (!in_time() || !shrunk) result_.shrinking = Shrinking::out_of_time;
    if (shrunk && (!is_script() || shrunk->input.size() <= first.input.size()))
      result_.failure = std::move(shrunk);
  }

  // Shrinking can come to a dead end that the next failures avoid.
  void shrink_others() {
    deadline_ = std::min(deadline_, std::chrono::steady_clock::now() + kOthersTime);
    std::int64_t seed = result_.failure->seed;
    for (size_t i = 0, shrunk = 0; i < kExtraSeeds && shrunk < kOtherFailures && in_time(); ++i) {
      if (!result_.failure->tape || result_.failure->tape->size() <= kTinyTape) return;
      const Input input = from_seed(++seed);
      std::optional<Counterexample> other = attempt(seed, input);
      if (!other || !other->tape || other->outcome.verdict != Verdict::WA) continue;
      ++shrunk;
      const StressResult before = result_;
      result_.failure = std::move(other);
      result_.first_size = input.text.size();
      shrink_failure();
      if (result_.failure->input.size() >= before.failure->input.size()) result_ = before;
    }
  }

  // Until a failure's tape is at most that long.
  void try_more_seeds(size_t enough) {
    std::int64_t seed = result_.failure->seed;
    for (size_t i = 0; i < kExtraSeeds && in_time(); ++i) {
      resources_.progress("trying smaller inputs", i, kExtraSeeds);
      const Input input = from_seed(++seed);
      if (input.text.size() >= result_.failure->input.size()) continue;
      if (auto failure = attempt(seed, input)) result_.failure = std::move(failure);
      if (result_.failure->tape && result_.failure->tape->size() <= enough) break;
    }
  }

  const Problem& problem_;
  const Plan& plan_;
  const StressRequest& request_;
  Resources& resources_;
  Program generator_;
  Solver solution_, reference_;
  Referees referees_;
  std::chrono::steady_clock::time_point deadline_;
  std::mutex mutex_;
  bool any_answer_ = false;
  StressResult result_;
};

}  // namespace

StressResult stress(const Task& task, const StressRequest& request, Resources& resources) {
  return Stress(task, request, resources).run();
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
