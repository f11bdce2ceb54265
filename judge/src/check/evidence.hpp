// Each step of judging a case adds what it saw, and one function turns that into the verdict.
#pragma once
#include "base/command.hpp"
#include "base/verdict.hpp"

namespace judge {

struct Evidence {
  Ending ending = Ending::exited;  // or the limit that the solution was found to have broken
  bool crashed = false;            // it exited with an error, or gave a value that is not allowed
  bool rejected = false;           // its output is not a right answer
  bool says_out_of_memory = false;
};

Verdict verdict_of(const Evidence& evidence);

}  // namespace judge
