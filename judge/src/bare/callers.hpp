// The code that calls a bare function, and what its source lacks to be a program.
#pragma once
#include "adapter/entry.hpp"
#include "bare/fit.hpp"
#include "build/sources.hpp"

namespace judge::bare {

// Makes methods that were copied out of their class into a source that can be parsed.
void supply_class(std::string& text, Syntax syntax);

// What a driver sees: a method that takes the strings in the function's own order, and returns a
// number or a list.
leetcode::EntryPoint caller_of(const WantedFunction& wanted, Syntax syntax);

// Both keep every line of the source where it is. `root` is the judge's own folder.
void add_caller(Sources& sources, const Declarations& declared, const Fit& fit,
                const WantedFunction& wanted, const fs::path& root);
void add_native_caller(Sources& sources, const Declarations& declared, const Fit& fit,
                       const WantedFunction& wanted, const fs::path& root);

// Whether the source defines the problem's string type itself, with other members than it needs.
bool has_other_string_type(const std::string& source, const WantedFunction::StringType& type);

}  // namespace judge::bare
