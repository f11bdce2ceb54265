// How a bare function gets the strings of a case, and how its results are checked.
#pragma once
#include "adapter/entry.hpp"
#include "check/harness.hpp"

namespace judge::bare {

// The function returned another kind of value than the problem asks for.
struct OtherResult : Error {
  OtherResult(const std::string& kind, bool list) : Error("{}", kind), is_list(list) {}
  bool is_list;
};

class FunctionHarness : public Harness {
 public:
  FunctionHarness(WantedFunction wanted, Syntax syntax);

  void prepare(CaseRun& case_run) const override;
  void check(const CaseRun& case_run, const Run& run, Outcome& outcome) const override;
  fs::path shown_input(const CaseRun& case_run) const override;

  bool swapped = false;  // the function takes the two strings in the other order
  bool probing = false;  // another kind of result throws OtherResult, and is no verdict

 private:
  // The strings of each call, in the problem's order.
  std::vector<Strings> calls_in(const CaseRun& case_run) const;
  std::string kind_of(const std::string& value) const;

  WantedFunction wanted_;
  Syntax syntax_;
  leetcode::EntryPoint entry_;
};

}  // namespace judge::bare
