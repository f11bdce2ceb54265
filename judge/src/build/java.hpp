// Java's own rules for naming a file and for starting a program.
#pragma once
#include "build/sources.hpp"

namespace judge {

// The public class at the top level, which must name its file. Empty if there is none.
std::string public_class(const std::string& source);

// The class to start, from what javap says about the compiled ones. Empty if none has a main.
// Throws if that leaves a choice.
std::string starting_class(const std::string& listing, const Sources& sources);

}  // namespace judge
