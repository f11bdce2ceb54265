// Calls a solution on a list of inputs, and finds those that fail. Why one fails is found by
// judging it as a case.
#pragma once
#include <atomic>

#include "adapter/harness.hpp"
#include "session/many_calls.hpp"

namespace judge {

struct InputList {
  Strings inputs;
  Strings answers{};  // one line for each input; if there are none, any result is right
};

const adapter::CallHarness& caller_of(const BuiltSolution& solution);
// It has no answers if a case holds several inputs.
InputList list_of_cases(const BuiltSolution& solution, const std::vector<Case>& cases);

// The list is cut into parts, which may run at the same time. A part is cut short only after a
// failure in it or before it.
class ListRun {
 public:
  // It keeps references to the solution, the program and the list.
  ListRun(const BuiltSolution& solution, const Program& program, bool relaxed,
          const InputList& list, size_t most_parts, Resources& resources);

  // Does nothing if there is no such part, or if it has been run.
  void run_part(size_t number);
  // Runs the parts that are left.
  void finish();
  // As far as is known yet.
  bool has_failed() const { return failure_ < replies_.size(); }

  // The rest is for a run that has finished.

  // Of the first inputs, up to the one whose call did not return or was not made.
  std::vector<adapter::Reply> replies() const;
  // The size of the list if there is none.
  size_t first_failure() const { return failure_; }
  Usage usage() const;
  // How that input's process ended, and what the driver wrote for the input, which may be nothing.
  std::pair<Run, std::string> failing_call() const;
  // What that process was given, up to that input.
  std::string calls_until_failure() const;

 private:
  struct Part {
    size_t start, stop;
    std::optional<CallsMade> made{};
    std::string wrong_line{};  // the first
  };
  const Part& failing_part() const;
  void note_failure(size_t place);
  void show_progress(const Part& part, const CallsMade& made);

  const BuiltSolution& solution_;
  const Program& program_;
  const InputList& list_;
  const Limits limits_;
  Resources& resources_;
  std::vector<Part> parts_;
  std::vector<adapter::Reply> replies_;
  std::atomic<size_t> failure_, done_ = 0;
  std::atomic<bool> has_warned_ = false;
};

}  // namespace judge
