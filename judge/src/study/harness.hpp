// Gives a wrapper the problem's strings, and reads its result as the problem's kind of value.
#pragma once
#include "adapter/harness.hpp"
#include "study/shapes.hpp"

namespace judge::study {

// How the value that a wrapper returns is to be read.
struct Reading {
  Task::Result result = Task::Result::number;
  Shape::Gives gives = Shape::Gives::value;
  size_t first_index = 0;
  bool has_spare = false;      // a table may end with its two spare entries
  bool checks_end = false;     // the first of them, entry m, counts if the function sets it
  bool sets_end = false;       // on the samples, so it counts as 0 where the function leaves it
  bool counts_inputs = false;  // as in the Plan
  size_t longest_string = 0;   // as in the RunMode
};

class FunctionHarness : public adapter::CallHarness {
 public:
  FunctionHarness(const Function& wrapper, const Reading& reading, Syntax syntax)
      : CallHarness({wrapper.owner, wrapper, wrapper.parameters.size()}, {syntax}),
        reading_(reading) {}

  void prepare(CaseRun& run) const override;
  void check(const CaseRun& run, const Run& ended, Outcome& outcome) const override;
  Strings inputs_in(std::string text) const override;

 private:
  adapter::Calls calls_for(const std::string& input) const override;
  std::optional<adapter::Returned> read(const std::string& line,
                                        const adapter::Calls& calls) const override;
  std::string expected(const std::string& answer) const override;
  void cut_table(size_t letters, std::vector<leetcode::Value>& entries) const;
  void keep_short_inputs(CaseRun& run) const;

  Reading reading_;
};

}  // namespace judge::study
