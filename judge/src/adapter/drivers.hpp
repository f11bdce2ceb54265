// What LeetCode puts around a solution in each language, and the driver that calls it.
#pragma once
#include "adapter/shapes.hpp"
#include "build/sources.hpp"

namespace judge::adapter {

// Errors in the code that calls the solution have this as their file's name.
constexpr const char* kDriverFile = "the judge's driver";

// What to call, and for a tutorial's function how.
struct Target {
  EntryPoint entry;
  std::optional<WantedFunction> wanted{};
  Shape shape{};
  std::string scope{};  // in C++, such as `student::` if the source was put in a namespace
};

// The textbook's type of string, if a function takes it and the source does not define it.
const WantedFunction::StringType* supplied_type(const std::string& text,
                                                const Declarations& declared, const Target& target);

// Keeps every line of the solution where it is. `root` is the judge's own folder. Returns the edits
// that it made, as edits.hpp has them.
Strings add_driver(Sources& sources, const Declarations& declared, const Target& target,
                   const fs::path& root);
void add_native_driver(Sources& sources, const Declarations& declared, const Target& target,
                       const fs::path& root);

}  // namespace judge::adapter
