// Which cases --case means.
#pragma once
#include "adapter/built.hpp"

namespace judge {

// By its whole name, or by the last parts of it.
bool is_named(const Case& test, const std::string& name);
// If no case is chosen, every case is.
bool is_chosen(const Case& test, const Strings& chosen);
// Throws if a name means no case.
void keep_only(const Strings& chosen, BuiltSolution& solution);

}  // namespace judge
