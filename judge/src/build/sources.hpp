// What a program is made of, read and ready to be built.
#pragma once
#include "build/languages.hpp"
#include "load/problem.hpp"

namespace judge {

enum class Use {
  solution,
  reference,  // a solution that is trusted
  generator,  // for stress, so that it can shrink
  helper,
  checker,  // or an interactor
};

// The program's language is not known, or its tools are not installed.
class NoToolchain : public Unsupported {
 public:
  using Unsupported::Unsupported;
};

struct SourceFile {
  fs::path origin;  // empty if the judge wrote it
  std::string text;
};

struct Sources {
  fs::path given;  // the file or the folder, as it was named
  Use use;
  const Language* language = nullptr;  // none for an executable, or a folder with scripts
  // By their names, from the folder that they are built in. C++ has its headers written in.
  std::map<std::string, SourceFile> files{};
  std::string main{};            // the name of the one that starts the program
  std::vector<fs::path> read{};  // every file that went into them
  bool marked = false;           // by an editor plug-in, and cut at its markers
  bool newest_standard = false;  // of C++, unless the user chose one
  bool many_runs = false;
  std::string error{};  // why it is CE, if that is known already
  Strings notes{};

  bool solves() const { return use == Use::solution || use == Use::reference; }
};

}  // namespace judge
