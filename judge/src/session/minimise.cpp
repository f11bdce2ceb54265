#include "session/minimise.hpp"

#include <chrono>
#include <map>

namespace judge {
namespace {

constexpr std::chrono::seconds kShrinkTime{30}, kOthersTime{6};
constexpr double kQuickSeconds = 0.1;  // the limit while a TLE shrinks
constexpr size_t kExtraSeeds = 200;    // tried for a smaller failure if there is no tape
constexpr size_t kQuickTape = 60;      // a script's tape shrinks in good time from this length
constexpr size_t kOtherFailures = 3;
constexpr size_t kTinyTape = 24;  // a longer one may be a dead end, which another seed avoids

class Minimiser {
 public:
  Minimiser(StressRun& run, StressResult& result, const Resources& resources)
      : run_(run), result_(result), resources_(resources) {}

  void run() {
    result_.first_size = result_.failure->input.size();
    deadline_ = std::chrono::steady_clock::now() + kShrinkTime;
    const auto& tape = result_.failure->tape;  // of whichever failure is the smallest so far
    if (!tape || (is_script() && tape->size() > kQuickTape)) try_more_seeds(kQuickTape);
    if (tape && starts_slowly() && tape->size() > kTinyTape) try_more_seeds(kTinyTape);
    if (tape) {
      shrink_failure();
      if (!is_script() && result_.failure->outcome.verdict() == Verdict::WA) shrink_others();
    } else {
      result_.shrinking = Shrinking::ordinary_generator;
    }
  }

 private:
  bool in_time() const { return std::chrono::steady_clock::now() < deadline_; }
  bool is_script() const {
    return run_.generator.language && !run_.generator.language->is_builtin();
  }

  // A driver in another language leaves time for only a few hundred tries.
  bool starts_slowly() const {
    return !run_.solution.mode.called.empty() && !run_.solution.program.language->is_builtin();
  }

  // A script was not written to be replayed, so it or the reference may fail on a simpler tape.
  std::optional<Tape> still_fails(const Tape& tape, std::optional<double> seconds,
                                  std::map<std::string, bool>& known) {
    try {
      const Generated input = run_.from_tape(tape, result_.failure->seed);
      if (!known.contains(input.text)) {
        const auto failure = run_.attempt(result_.failure->seed, input, seconds);
        known[input.text] =
            failure && failure->outcome.verdict() == result_.failure->outcome.verdict();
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
      return run_.attempt(first.seed, run_.from_tape(best, first.seed));
    };
    // A hang shrinks quickly under a short limit, but the result has to fail under the real one.
    std::optional<Counterexample> shrunk;
    if (first.outcome.verdict() == Verdict::TLE) shrunk = smallest(kQuickSeconds);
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
      const Generated input = run_.from_seed(++seed);
      std::optional<Counterexample> other = run_.attempt(seed, input);
      if (!other || !other->tape || other->outcome.verdict() != Verdict::WA) continue;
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
      const Generated input = run_.from_seed(++seed);
      if (input.text.size() >= result_.failure->input.size()) continue;
      if (auto failure = run_.attempt(seed, input)) result_.failure = std::move(failure);
      if (result_.failure->tape && result_.failure->tape->size() <= enough) break;
    }
  }

  StressRun& run_;
  StressResult& result_;
  const Resources& resources_;
  std::chrono::steady_clock::time_point deadline_;
};

}  // namespace

void minimise(StressRun& run, StressResult& result, const Resources& resources) {
  Minimiser(run, result, resources).run();
}

}  // namespace judge
