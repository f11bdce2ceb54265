// A solution that a driver calls.
#pragma once
#include "check/form.hpp"
#include "leetcode/calls.hpp"

namespace judge::leetcode {

class CalledForm : public Form {
 public:
  CalledForm(Entry entry, Declarations declared)
      : entry_(std::move(entry)), declared_(std::move(declared)) {}

  void prepare(Trial& trial) const override;
  void check(const Trial& trial, const Run& run, Outcome& outcome) const override;
  fs::path shown_input(const Trial& trial) const override;

 private:
  void take_result(const Trial& trial, const Run& run, Outcome& outcome) const;
  Strings names_in(const Case& test, const Call& call) const;

  Entry entry_;
  Declarations declared_;
};

}  // namespace judge::leetcode
