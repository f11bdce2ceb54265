// A report of AddressSanitizer or UndefinedBehaviorSanitizer -> a sentence.
#pragma once
#include "check/check.hpp"

namespace judge {

// For a failure of a sanitized program. The report itself stays in the messages only for --debug.
void explain_sanitizers(const Program& solution, Outcome& outcome);

struct SourceLine {
  std::string place, code;  // such as my.cpp:6, and that line
};
// The first line of `files` that a sanitizer's report or a driver names. It may be empty.
SourceLine failing_line(const std::string& report, const std::vector<fs::path>& files);

}  // namespace judge
