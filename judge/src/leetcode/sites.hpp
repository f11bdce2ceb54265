// Java, JavaScript and Go: what the site puts around a solution, and the driver that calls it.
#pragma once
#include "build/sources.hpp"
#include "leetcode/entry.hpp"

namespace judge::leetcode {

struct Site {
  Syntax syntax;
  const char* parser;  // a helper in the same language, if there is one
  // Keeps every line of the solution where it is. `folder` holds what is added.
  void (*add_driver)(Sources& sources, const Declarations& declared, const Entry& entry,
                     const fs::path& folder);
  const char* folder;  // under judge/include
};

// Nothing for any other language.
std::optional<Site> site_of(const Sources& sources);

}  // namespace judge::leetcode
