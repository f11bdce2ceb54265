// What leads from a failure to its cause.
#pragma once
#include "check/check.hpp"

namespace judge {

// Takes what a Kattis validator has left in its feedback folder, after it rejected an output.
// docs/reference/problems.md lists the files.
void take_feedback(const fs::path& folder, Outcome& outcome);

// Adds the case's hint. If the input is small, it also puts the plan's next step before any words
// that a validator gave for it. A word that comes from the input is marked by single quotes.
void advise(const Plan& plan, const Case& test, Outcome& outcome);

}  // namespace judge
