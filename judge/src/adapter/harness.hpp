// A solution that a driver calls: a LeetCode class, or a tutorial's function.
#pragma once
#include "adapter/results.hpp"
#include "check/harness.hpp"

namespace judge::adapter {

class CallHarness : public Harness {
 public:
  // Is told what each call of a tutorial's function returned, with the strings that it got.
  using Observer = std::function<void(const Strings& strings, const Returned&)>;

  CallHarness(Target target, std::shared_ptr<const Declarations> declared, Observer observer = {})
      : target_(std::move(target)),
        declared_(std::move(declared)),
        observer_(std::move(observer)) {}

  void prepare(CaseRun& run) const override;
  void check(const CaseRun& run, const Run& ended, Outcome& outcome) const override;
  fs::path shown_input(const CaseRun& run) const override;

 private:
  // One line for the driver. A case has several only if it is a list, or with `many_calls`.
  struct Line {
    Calls calls;
    Strings strings{};
  };
  std::vector<Line> lines_of(const Case& test) const;
  std::optional<Returned> read_line(const std::string& written, const Line& line) const;
  std::string shown_result(const Returned& returned, const Rules& rules) const;
  void take_list(const CaseRun& run, Outcome& outcome) const;
  void take_results(const CaseRun& run, const Run& ended, Outcome& outcome) const;
  Strings names_in(const Case& test, const Call& call) const;
  bool has_many_calls() const { return target_.wanted && target_.wanted->many_calls; }

  Target target_;
  std::shared_ptr<const Declarations> declared_;
  Observer observer_;
};

}  // namespace judge::adapter
