// A report of AddressSanitizer or UndefinedBehaviorSanitizer -> a sentence.
#pragma once
#include "check/check.hpp"

namespace judge {

// For a failure of a sanitized program. The report itself stays in the messages only for --debug.
void explain_sanitizers(const Program& solution, Outcome& outcome);

}  // namespace judge
