// How a solution gets its case, and how what it gives is checked.
#pragma once
#include <any>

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
  std::any prepared{};      // what the harness keeps from before the run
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

}  // namespace judge
