// A solution that a driver calls.
#pragma once
#include <mutex>

#include "adapter/results.hpp"
#include "check/harness.hpp"

namespace judge::adapter {

// One input, and the line that gives it to the driver.
struct Request {
  Calls calls;
  std::string line;
};

// All the inputs of a case, and their lines.
struct Requests {
  std::vector<Calls> calls;
  std::string lines;
};

struct Reply {
  std::string shown{};  // empty if the driver wrote no value that the problem takes
  bool is_right = false;
  double seconds = 0;
};

class CallHarness : public Harness {
 public:
  CallHarness(EntryPoint entry, Declarations declared)
      : entry_(std::move(entry)), declared_(std::move(declared)) {}

  void prepare(CaseRun& run) const override;
  void check(const CaseRun& run, const Run& ended, Outcome& outcome) const override;
  fs::path shown_input(const CaseRun& run) const override;

  // These three serve a list of inputs. Why one fails is found by judging it as a case.

  // A LeetCode case is one input.
  virtual Strings inputs_in(std::string text) const { return {std::move(text)}; }
  Request request_for(const std::string& input) const;
  // With an empty `answer`, any value is right.
  Reply reply_in(const std::string& line, const Request& request, const std::string& answer,
                 const Plan& plan) const;

 protected:
  virtual Calls calls_for(const std::string& input) const;
  // Nothing if the line is not whole. Throws BadValue.
  virtual std::optional<Returned> read(const std::string& line, const Calls& calls) const;
  // What the solution must give for the problem's answer.
  virtual std::string expected(const std::string& answer) const { return answer; }

  const EntryPoint entry_;

 private:
  std::shared_ptr<const Requests> requests_in(std::string text) const;
  void take_results(const CaseRun& run, const Run& ended, Outcome& outcome) const;
  Strings names_in(const Case& test, const Call& call) const;

  const Declarations declared_;
  mutable std::mutex lock_;
  mutable std::map<std::string, std::shared_ptr<const Requests>> parsed_;  // by the text's digest
  mutable std::int64_t parsed_bytes_ = 0;
};

}  // namespace judge::adapter
