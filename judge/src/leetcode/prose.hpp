// Tells an example with damaged labels from the prose that a statement has around its examples.
#pragma once
#include "leetcode/values.hpp"

namespace judge::leetcode {

// Whether the line that `text` starts with should not be skipped. An explanation may show values,
// so there it must look like a whole example, with the names of `arguments`.
bool looks_like_values(std::string_view text, bool in_explanation, const Values& arguments);

}  // namespace judge::leetcode
