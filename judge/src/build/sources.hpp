// What a program is made of, read and ready to be built.
#pragma once
#include "build/languages.hpp"
#include "load/problem.hpp"

namespace judge {

constexpr const char *kContestStandard = "gnu++17", *kNewestStandard = "gnu++2b";
constexpr std::int64_t kLargestProgram = 64 * kMiB;

enum class Use {
  solution,
  reference,  // a solution that is trusted
  generator,  // for stress, so that it can shrink
  helper,     // such as the generator of large cases, which are made once and kept
  checker,    // or an interactor
};

// What a C++ program checks while it runs.
enum class Checks {
  none,
  sanitizers,  // optimised, as LeetCode builds it
  debug,       // the sanitizers and checked containers, unoptimised
  own,         // a sanitizer that the user's own flags ask for
};

// The program's language is not known, or its tools are not installed.
class NoToolchain : public Unsupported {
 public:
  using Unsupported::Unsupported;
};

// Where each file of a program is, by its name from the folder that the program is built in.
using Tree = std::map<std::string, fs::path>;

struct SourceFile {
  fs::path origin;  // empty if the judge wrote it
  std::string text;
  bool included = false;      // by another, so the toolchain finds it by itself
  bool from_package = false;  // which adds it to each submission
};

struct Sources {
  fs::path given;  // the file or the folder, as it was named
  Use use;
  fs::path beside{};                          // the real folder that it is, or is in
  std::vector<fs::path> libraries{};          // the folders of --include
  const Language* language = nullptr;         // none for an executable, or a folder with scripts
  std::map<std::string, SourceFile> files{};  // named as in a Tree; C++ has its headers written in
  std::string main{};                         // the name of the one that starts the program
  std::string main_class{};                   // in Java, if there is no need to look for it
  std::string runtime{};  // in C++, a source of the judge's own that is compiled once and linked in
  std::vector<fs::path> read{};          // every file that went into them
  std::optional<std::string> outside{};  // the state of all else that a build reads, if it is known
  Tree working{};                        // what the folder of each run must hold
  bool marked = false;                   // by an editor plug-in, and cut at its markers
  std::string standard = kContestStandard;     // of C++, unless the user chose one
  bool many_runs = false, precompiles = true;  // as in BuildRules
  bool sanitized = false;                      // in C and C++, unless --debug asks for more
  bool prefers_clang = false;                  // as LeetCode does, unless the user chose a compiler
  bool for_debugger = false;
  bool needs_returns = false;  // in C++, a missing `return` is an error
  Strings flags{};      // more for the C++ compiler, which its precompiled header need not have
  std::string error{};  // why it is CE, if that is known already
  Remarks remarks{};

  bool solves() const { return use == Use::solution || use == Use::reference; }
};

}  // namespace judge
