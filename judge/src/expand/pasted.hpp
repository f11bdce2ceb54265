// A source as it comes from a web page or from Chinese Windows -> one that its compiler takes.
#pragma once
#include "base/error.hpp"

namespace judge {

// Says in `notes` what was changed, since the online judge may not do the same.
std::string clean_pasted(std::string text, const fs::path& file, Strings& notes);

}  // namespace judge
