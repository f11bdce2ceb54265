// A solution that a driver calls.
#pragma once
#include "adapter/calls.hpp"
#include "check/harness.hpp"

namespace judge::leetcode {

class CallHarness : public Harness {
 public:
  CallHarness(EntryPoint entry, Declarations declared)
      : entry_(std::move(entry)), declared_(std::move(declared)) {}

  void prepare(CaseRun& case_run) const override;
  void check(const CaseRun& case_run, const Run& run, Outcome& outcome) const override;
  fs::path shown_input(const CaseRun& case_run) const override;

 private:
  void take_result(const CaseRun& case_run, const Run& run, Outcome& outcome) const;
  Strings names_in(const Case& test, const Call& call) const;

  EntryPoint entry_;
  Declarations declared_;
};

}  // namespace judge::leetcode
