// source file -> one file with its quoted includes written in
#pragma once
#include "base/error.hpp"

namespace judge {

struct Source {
  std::string text;
  std::vector<fs::path> files;  // all that went into it, the main file first
  bool leetcode = false;        // wrapped in the driver
};

enum class Purpose {
  paste,
  compile,  // adds #line marks, so that errors point at the user's own files
};

// Headers are looked for beside the including file, then in the snippets and judge/include of
// `root`. One that is not found is left to the compiler.
Source expand(const fs::path& file, const fs::path& root, Purpose purpose);

}  // namespace judge
