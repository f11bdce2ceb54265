// folder -> Problem
#pragma once
#include <optional>

#include "base/command.hpp"
#include "base/files.hpp"
#include "base/verdict.hpp"

namespace judge {

// How an output is compared with its answer.
struct Rules {
  bool case_sensitive = true;
  bool space_sensitive = false;
  std::optional<double> absolute{}, relative{};  // float tolerances; either suffices
  bool values = false;                           // the tokens are those of LeetCode values
  Strings checker_arguments{};
};

struct Case {
  std::string name;
  fs::path input, answer;
  Rules rules;
};

struct Submission {
  std::string name;
  fs::path file;
  Verdict expected = Verdict::AC;
};

struct Checker {
  enum class Kind { kattis, testlib } kind;
  std::vector<fs::path> files;  // C++ sources, or one script or executable
};

struct Problem {
  std::string name;
  fs::path folder;
  Limits limits{2, 512 * kMiB, 0};  // an output limit of 0 follows the answer's size
  std::string function;             // a LeetCode method's name or declaration
  Rules rules;                      // for cases that are not in the folder
  Strings base_flags;               // validator_flags, which a group's flags add to
  std::optional<Checker> checker;
  std::vector<Case> cases;
  std::vector<Submission> submissions;
  Strings notes;   // what was skipped
  Strings faults;  // what is broken, though the rest can be judged

  // generators/NAME.cpp, or an empty path.
  fs::path generator(const std::string& stem) const;
};

// If `cases_from` is not empty, its cases replace the problem's own.
Problem load_problem(const fs::path& folder, const fs::path& cases_from = {});

// problem.yaml in any letter case, or an empty path.
fs::path settings_file(const fs::path& folder);

}  // namespace judge
