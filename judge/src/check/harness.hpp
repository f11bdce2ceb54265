// How a solution gets its case, and how what it gives is checked.
#pragma once
#include "check/check.hpp"

namespace judge {

// One run of a program on one case.
struct CaseRun {
  const Plan& plan;
  const Program& program;
  Case test;                // with clean files
  Command command;          // its output is the file that is judged
  fs::path scratch;         // a folder for other files
  Limits limits{};          // those that decide the verdict; the command's may be wider
  std::string origin{};     // of the case, for a message
  fs::path saved_answer{};  // as the user saved it, if that was not clean
};

// This one is for a program that reads standard input and writes standard output.
class Harness {
 public:
  virtual ~Harness() = default;

  // May change the command. Throws if the case cannot be given to the program.
  virtual void prepare(CaseRun& case_run) const;
  // After the run, however it ended. Leaves the output as a checker must see it, and compares that
  // with the answer unless a checker is to. Throws if the case cannot be judged.
  virtual void check(const CaseRun& case_run, const Run& run, Outcome& outcome) const;
  // A file with the case as a report shows it.
  virtual fs::path shown_input(const CaseRun& case_run) const { return case_run.test.input; }
};

// What building found out about how a solution is run.
struct RunMode {
  std::string called{};  // the method, class or function that a driver calls; empty for a program
  bool compares_values = false;
  bool in_place = false;         // its answer is what it leaves in its first argument
  bool gives_fractions = false;  // or may give them, for all that its types say
  bool may_sanitize = false;     // it is a solution that is called, in C or C++
  bool shares_process = false;   // the cases that pass alone are then run together
  bool many_calls = false;       // in each case
};

// A solution or a reference, ready to be run.
struct BuiltSolution {
  std::shared_ptr<const Plan> plan;
  std::vector<Case> cases{};  // with each pasted example as a case of its own
  Program program{};
  RunMode mode{};
  std::shared_ptr<const Harness> harness = std::make_shared<Harness>();
  Strings examples_read{};  // such as "3 examples from testcases.txt"
  Strings findings{};       // what a student should know about the function, for in_language()
  // If the program has the sanitizers: the same without them, which is built when it is first
  // needed.
  std::function<const Program&()> plain{};
};

}  // namespace judge
