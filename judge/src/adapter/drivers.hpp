// What LeetCode puts around a solution in each language, and the driver that calls it.
#pragma once
#include "adapter/entry.hpp"
#include "build/sources.hpp"

namespace judge::adapter {

// Errors in the code that calls the solution have this as their file's name.
constexpr const char* kDriverFile = "the judge's driver";

struct Target {
  EntryPoint entry;
  // If not, the source is a tutorial's, and the entry's members are functions that take strings. A
  // script is then loaded with no input, and an error in its demonstration is ignored. In C, each
  // of those functions writes its own result, as c/driver.h describes.
  bool is_submitted = true;
};

// Keeps every line of the solution where it is. `root` is the judge's own folder. Returns the edits
// that it made, as edits.hpp has them.
Strings add_driver(Sources& sources, const Declarations& declared, const Target& target,
                   const fs::path& root);
void add_native_driver(Sources& sources, const Declarations& declared, const Target& target,
                       const fs::path& root);

}  // namespace judge::adapter
