// What building gives: a command line.
#pragma once
#include "base/command.hpp"
#include "build/sources.hpp"

namespace judge {

constexpr const char* kMarkersHint =
    "Any code outside the editor plug-in's markers was dropped, as it is when you submit.";

inline std::int64_t memory_with_sanitizers(std::int64_t limit) { return 4 * limit + 256 * kMiB; }

struct Program {
  std::string name;        // as the user would type it
  Strings arguments{};     // empty if it does not compile
  std::string messages{};  // why not; or else the compiler's warnings about the user's own code
  const Language* language = nullptr;
  MemoryRule memory{};
  Strings environment{};
  Strings uncaught{};  // signs of an exception, in standard error
  Tree working{};
  bool marked = false;  // it was cut at an editor plug-in's markers
  Checks checks = Checks::none;
  std::vector<fs::path> sources{};  // the user's
  Strings headers{};                // what else the compiler read
  // A path of the copies that it runs from, and the path that the user knows it by.
  std::vector<std::pair<std::string, std::string>> places{};
  std::string compiler{};  // if the judge chose between clang++ and g++
  Remarks remarks{};
  std::string entry = "main";  // in C and C++, the first of the user's functions to run
  std::string hint{};          // for a failure

  bool built() const { return !arguments.empty(); }
  // With `more` after its own arguments.
  Command command(const Limits& limits, const Strings& more = {}) const;
  // With the user's own paths in place of the copies'.
  std::string relocated(std::string text) const;
};

}  // namespace judge
