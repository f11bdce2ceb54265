// A problem's large cases. generators/large.cpp lists their names when run bare, and prints the
// one it is given. generators/answer.cpp, or else naive.cpp, solves them.
#pragma once
#include "session/workshop.hpp"

namespace judge {

struct LargeCases {
  Program generator, solver;

  // The source of the solver. Throws if there is none.
  static fs::path solver_of(const Problem& problem);
  // The cases by name, with no files yet.
  std::vector<Case> list(Workshop& workshop, const Problem& problem) const;
  // Fills in the files, from the cache if they were made before.
  void make(Workshop& workshop, Case& test) const;
};

}  // namespace judge
