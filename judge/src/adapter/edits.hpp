// The few changes to a user's text that no macro or flag can replace. Each keeps every line where
// it is, and returns what it did as a phrase for the report, or nothing if it did nothing.
#pragma once
#include "base/scan.hpp"

namespace judge::adapter {

// A tutorial's function is never submitted, so it gets plain spaces, and a class if it was copied
// out of its own.
std::string tidy_copied_code(std::string& text, Syntax syntax);
// In Java and Go, a tutorial's package would only part the solution from its driver.
std::string drop_package(std::string& text, Syntax syntax);

// These are for C and C++ that does not compile as it stands.

// A demonstration often needs what is missing here, such as `gets` or `clrscr`.
std::string drop_main(std::string& text);
// There a global such as `next` hides the standard library's.
constexpr const char* kOwnNamespace = "student";
std::string put_in_namespace(std::string& text);
// C has no namespaces, so macros rename what gcc's `errors` say is the library's too.
std::string rename_clashes(std::string& text, const std::string& errors);

}  // namespace judge::adapter
