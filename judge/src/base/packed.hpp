// Keeps a file compressed in the cache, if it is large enough to repay that.
#pragma once
#include "base/error.hpp"

namespace judge {

// Stores `file` in `folder`, under its own name or with .zst after it.
void pack(const fs::path& file, const fs::path& folder);

// The content that was stored as `name`: in the folder itself, or else written into `scratch`.
fs::path unpack(const fs::path& folder, const std::string& name, const fs::path& scratch);

}  // namespace judge
