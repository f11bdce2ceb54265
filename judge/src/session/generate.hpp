// A problem's generated cases. generators/large.cpp lists their names when run bare, and prints the
// one it is given. generators/answer.cpp, or else naive.cpp, solves them.
#pragma once
#include "session/case_run.hpp"

namespace judge {

struct LargeCases {
  Program generator;
  BuiltSolution reference;
  fs::path scratch;  // for the files that the cache holds compressed

  // Both throw if the program does not compile.
  void build_generator(const LoadedProblem& loaded, bool precompiles, Resources& resources);
  void build_reference(const LoadedProblem& loaded, bool precompiles, Resources& resources);
  // The cases by name, with no files yet.
  std::vector<Case> list(Resources& resources) const;
  // Fills in the files, from the cache if they were made before.
  void make(const Checkers& checkers, Case& test, Resources& resources) const;
};

}  // namespace judge
