// Judges a solution on the small inputs of a problem.
#pragma once
#include "session/small_inputs.hpp"

namespace judge {

class SmallInputsRun {
 public:
  // It keeps references to the solution and the checkers.
  SmallInputsRun(const BuiltSolution& solution, const Checkers& checkers, const SmallInputs& inputs,
                 Resources& resources);

  // There is one part for each job. They may run at the same time, before outcome() is called.
  void run_part(size_t number);
  bool has_failed() const { return first_.has_failed(); }
  // It has a coverage. A failure is that of the first input that fails, which is its failing_part.
  // Throws if the list cannot be judged.
  Outcome outcome();

  const SmallInputs& inputs() const { return inputs_; }

 private:
  Outcome outcome_of_program();
  Outcome checked_whole(const std::vector<adapter::Reply>& replies) const;
  Outcome outcome_of(ListRun& run, const Program& program, bool relaxed) const;
  Outcome blame_state(const ListRun& run, const Program& program, bool relaxed) const;

  const BuiltSolution& solution_;
  const Checkers& checkers_;
  Resources& resources_;
  const SmallInputs inputs_;  // those that the solution can be given
  ListRun first_;             // for a solution that a driver calls
  // For a program. Nothing is run after a failure that is not a wrong answer.
  std::vector<std::optional<Outcome>> each_;
  std::atomic<size_t> end_;
};

}  // namespace judge
