// zip -> folder, in the cache
#pragma once
#include "base/cache.hpp"

namespace judge {

// If `path` is a zip file, or leads into one: the same place in its unpacked copy, without any
// folder that only wraps the rest. Otherwise `path` itself.
fs::path as_folder(const fs::path& path, Cache& cache);

}  // namespace judge
