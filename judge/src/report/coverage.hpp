// What a run of a problem's small inputs showed, in words.
#pragma once
#include "check/check.hpp"

namespace judge {

// For a pass: such as "right on every word of up to 9 letters (1022 small inputs)".
std::string proven_text(const Coverage& coverage);
// For a failure: how many inputs are wrong, if that is known.
std::string failed_text(const Outcome& outcome);
std::string traits_text(const Coverage& coverage, bool chinese);
// The case's own, or what all the failing small inputs have in common.
std::string hint_of(const Outcome& outcome);

}  // namespace judge
