// Names the files that nothing claimed, if they look as though they should count.
#pragma once
#include "load/formats.hpp"

namespace judge {

bool looks_like_settings(const fs::path& file);

// Whether a source outside submissions/ has the name of a tool, such as gen.py or brute.cpp.
bool is_tool(const fs::path& source);

// Cases are of interest only `with_cases`, in the folder that they are taken from.
void name_leftovers(const Loading& loading, bool with_cases, Problem& problem);

}  // namespace judge
