// Compares a result with the expected answer: in place, in any order, and as people write it.
#pragma once
#include "adapter/results.hpp"
#include "check/harness.hpp"

namespace judge::adapter {

// Whether a fraction is shown with all its digits, because the rules have a tolerance of their own.
bool has_tolerance(const Rules& rules);

// Rejects the outcome unless they agree. `names` are those of the arguments of the last call.
// Throws if the answer cannot be checked.
void check_answer(const CaseRun& run, const Calls& calls, const Strings& names, Syntax syntax,
                  const Returned& returned, Outcome& outcome);

// For an answer that is one value, as a reference's is.
bool is_answer(const std::string& answer, const Returned& returned, const Plan& plan);

}  // namespace judge::adapter
