// Compares a result with the expected answer: in place, in any order, and as people write it.
#pragma once
#include "check/form.hpp"
#include "leetcode/results.hpp"

namespace judge::leetcode {

// Rejects the outcome unless they agree. `names` are those of the arguments of `call`, which is the
// last. Throws if the answer cannot be checked.
void check_answer(const Trial& trial, const Call& call, const Strings& names, const Result& result,
                  Outcome& outcome);

}  // namespace judge::leetcode
