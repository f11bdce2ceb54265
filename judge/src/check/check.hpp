// Run -> Verdict
#pragma once
#include "check/excerpt.hpp"
#include "load/problem.hpp"

namespace judge {

struct Outcome {
  std::string name;  // of the case
  Verdict verdict = Verdict::AC;
  Usage usage;
  std::string reason;    // one line
  std::string messages;  // standard error: shown, never judged
  std::string location;  // file:line and its code, if a debug build stopped there
  std::uintmax_t input_size = 0;
  Excerpt input, expected, actual;  // only for a failure
};

struct ReadyChecker {
  Checker::Kind kind;
  std::string name;
  Strings command;
};

// Judges a finished run whose standard output is in `output`. Throws if the checker fails.
Outcome check(const Case& test, const Run& run, const fs::path& output,
              const std::optional<ReadyChecker>& checker, const Launch& launch);

// The first line of `files` that a sanitizer's report names, with its code.
std::string failing_line(const std::string& report, const std::vector<fs::path>& files);

}  // namespace judge
