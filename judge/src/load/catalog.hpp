// Finds the shipped files, and problems by name.
#pragma once
#include "load/problem.hpp"

namespace judge {

struct Home {
  fs::path root;   // holds snippets/, problems/ and judge/
  fs::path cache;  // in build/ for a checkout, under XDG_CACHE_HOME once installed
  std::int64_t cache_bound;
};

Home find_home(const fs::path& executable);

// A folder if `name` is one, or else the shipped problem of that name.
fs::path find_problem(const std::string& name, const Home& home);

// The problems directly inside `folder`; none if it is a problem itself.
std::vector<fs::path> problems_in(const fs::path& folder);

// The accepted solution.cpp, or else the first accepted submission.
fs::path preferred_solution(const Problem& problem);

}  // namespace judge
