// Run -> Verdict
#pragma once
#include "build/program.hpp"
#include "check/evidence.hpp"
#include "check/excerpt.hpp"
#include "load/plan.hpp"

namespace judge {

// What a run of all the small inputs of a problem showed.
struct Coverage {
  std::string bound;  // completes "right on"
  size_t total = 0, tried = 0, wrong = 0;
  Strings traits{};  // the rarest that all the wrong ones have
};

// What a report shows of a failure. None of it decides anything.
struct Display {
  std::string location;  // file:line and its code, if a sanitizer stopped it there
  Excerpt input, expected, actual;
  bool has_expected = true;
  std::optional<std::string> whole_input;  // if it is small
  std::string hint;                        // of the case
  Strings next_step;                       // the words of a command; see check/advice.hpp
  std::optional<std::string> dialogue;     // as Dialogue::last_lines
};

struct Outcome {
  std::string name, group;  // of the case
  Evidence evidence;
  std::string reason;    // for the verdict, in one line
  bool answered = true;  // if not, AC only says that it ran, and `actual` is what it printed
  bool maybe_sanitizer_fault = false;  // the sanitizers themselves may have caused the failure
  bool passes_alone = false;           // and fails only after another case
  bool prints_too_much = false;        // as a function, whose prints are not its answer
  bool read_input = true;
  Usage usage;
  std::string messages;  // standard error
  std::uintmax_t input_size = 0;
  // Where an input holds many tests: the one that fails, as an input of its own.
  std::string failing_part;
  Remarks remarks;  // its doubts are about a pass, so any failure of the solution settles them
  // The cases that repeat the failure, if that is not this case alone. Empty for all of them.
  std::optional<Strings> fails_with;
  std::string calls;  // the driver's input up to this case, if it failed after others
  std::vector<size_t> failing_inputs;  // of a list, from 0; the first is the one to show
  std::optional<Coverage> coverage;
  std::string learned;  // what a validator says about an output that it accepts
  Display display;

  Verdict verdict() const { return verdict_of(evidence); }
  bool passed() const { return verdict() == Verdict::AC; }
  void reject(const std::string& why);
};

// By how the run ended. AC means that the output is still to be checked.
Outcome outcome_of(const Case& test, const Program& solution, const Run& run);

// Rejects the outcome unless `output` agrees with the answer.
void compare(const Case& test, const Plan& plan, const fs::path& output, Outcome& outcome);

// Adds what a report shows. `input` is the case in the form that it is shown in.
void describe_failure(const Case& test, const Program& solution, const fs::path& input,
                      const fs::path& output, Outcome& outcome);

}  // namespace judge
