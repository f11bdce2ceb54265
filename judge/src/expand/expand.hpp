// source file -> one file with the user's own headers written in
#pragma once
#include <functional>
#include <map>

#include "base/error.hpp"

namespace judge {

struct Include {
  std::string header;  // with its quotes or brackets
  std::string place;   // file:line
};

struct Source {
  std::string text;
  std::vector<fs::path> files;  // all that went into it, the main file first
  std::vector<Include> left{};  // to the compiler, and under no #if
  bool marked = false;          // it is what stood between an editor plug-in's markers
};

enum class Purpose {
  paste,
  compile,  // adds #line marks, so that errors point at the user's own files
};

struct Lookup {
  std::vector<fs::path> libraries{};
  std::map<fs::path, fs::path> moved{};  // where a header seems to be, and the file to take for it
  std::function<void(const fs::path&, std::string& text)> edit{};  // changes a file as it is read
};

// The directive that makes the compiler take the next line as that line of the file.
std::string line_mark(const fs::path& file, size_t line);

// Any header is looked for in the libraries. One in quotes is first looked for beside the including
// file, and last in the snippets and judge/include of `root`.
Source expand(const fs::path& file, const fs::path& root, Purpose purpose,
              const Lookup& lookup = {});

}  // namespace judge
