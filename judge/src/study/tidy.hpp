// The few changes that a tutorial's code needs before it compiles. Each keeps every line where it
// is, and returns what it did as a phrase for the report, or nothing if it did nothing.
#pragma once
#include "base/scan.hpp"

namespace judge::study {

// Such code is never submitted, so it gets plain spaces, and in Python it may be indented.
std::string tidy_copied_code(std::string& text, Syntax syntax);

// For Java methods that are outside any class. Its own classes become nested ones, so those methods
// can call their private members.
constexpr const char* kOwnClass = "LcFunctions";
std::string enclose_in_class(std::string& text);

// In C++, a global such as `next` then hides the standard library's.
constexpr const char* kOwnNamespace = "student";
std::string put_in_namespace(std::string& text);
// C has no namespaces, so macros rename what gcc's `errors` say is the library's too.
std::string rename_clashes(std::string& text, const std::string& errors);

}  // namespace judge::study
