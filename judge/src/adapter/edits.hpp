// The few changes to a user's text that no macro or flag can replace. Each keeps every line where
// it is, and returns what it did as a phrase for the report, or nothing if it did nothing.
#pragma once
#include "base/scan.hpp"

namespace judge::adapter {

// In Java and Go, a tutorial's package would only part the solution from its driver.
std::string drop_package(std::string& text, Syntax syntax);
// For C and C++ that does not compile as it stands. A demonstration often needs what is missing
// here, such as `gets` or `clrscr`.
std::string drop_main(std::string& text);

}  // namespace judge::adapter
