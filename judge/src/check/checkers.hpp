// The protocols of Kattis's validators and testlib's checkers, and of both kinds of interactor.
#pragma once
#include "check/check.hpp"

namespace judge {

struct Checker {
  CheckerSpec checker;
  Program program;
  Limits limits;

  // `scratch` gets a new folder for it to work in. As an interactor it writes `output`, if at all.
  Command command(const Case& test, const fs::path& output, bool interacts,
                  const fs::path& scratch) const;
  // Whether an exception that it did not catch ended it, which may exit as a rejection does.
  bool died(const Run& run) const;
  // Its reason, if it rejected. Throws if it failed.
  std::optional<std::string> rejection(const Case& test, const Command& command,
                                       const Run& run) const;
};

struct Checkers {
  std::vector<Checker> all;  // but the interactor
  std::optional<Checker> interactor;
};

// The verdict of a dialogue, before any checker reads its result.
Outcome outcome_of(const Case& test, const Program& solution, const Checker& interactor,
                   const Command& its_command, const Dialogue& dialogue);

}  // namespace judge
