// What a function did on an input, in English or in Chinese.
#pragma once
#include "base/strings.hpp"
#include "study/dialects.hpp"
#include "study/trials.hpp"

namespace judge::study {

// `format` has both languages, as in_language() takes them.
template <class... Values>
std::string say(bool chinese, const std::string& format, const Values&... values) {
  return said(in_language(format, chinese), values...);
}

// A finding as a whole sentence.
std::string sentence(const std::string& finding, bool chinese);

// The first line is such as `"aaa" in "aabaa" gives 2, not -1`, and the others explain it.
Strings failure_lines(const Task& task, const Outcome& failure, bool chinese);
// The first warning, if there is one.
Strings warning_lines(const Program& program, bool chinese);
// The last line leads to the wrapper. `hint` is a finding, and may be empty.
Strings unconfirmed_lines(const Trial& trial, const std::string& hint, bool chinese);

}  // namespace judge::study
