// Names the files that nothing claimed, if they look as though they should count.
#pragma once
#include "load/formats.hpp"

namespace judge {

bool looks_like_settings(const fs::path& file);

// Cases are of interest only `with_cases`, in the folder that they are taken from.
void name_leftovers(const Loading& loading, bool with_cases, Problem& problem);

}  // namespace judge
