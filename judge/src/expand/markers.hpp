// An editor plug-in for LeetCode submits only the code between two comments, its markers.
#pragma once
#include "base/error.hpp"

namespace judge {

// Empties the lines outside the markers, and says whether there are any markers.
bool keep_marked_code(std::string& text, const fs::path& file);

// Whether the plug-in's header has it submit the file as Python 2.
bool is_marked_as_python2(const std::string& text);

}  // namespace judge
