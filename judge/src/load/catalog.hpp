// Finds the shipped files, and problems by name.
#pragma once
#include "load/problem.hpp"
#include "load/zip.hpp"

namespace judge {

struct Home {
  fs::path root;   // holds snippets/, problems/ and judge/
  fs::path cache;  // in build/ for a checkout, under XDG_CACHE_HOME once installed
  std::int64_t cache_bound;
  fs::path settings{};  // the folder of the user's own languages.yaml and template
};

Home find_home(const fs::path& executable);

// A folder if `name` is one or is a zip file, or else the shipped problem of that name.
fs::path find_problem(const std::string& name, const Home& home, Zips& zips);

// The folder whose cases a source file is for: the problem that it is a submission of, or its own.
fs::path problem_of(const fs::path& source);

// The accepted solution.cpp, or else the first accepted submission.
fs::path preferred_solution(const Problem& problem);

// The one submission of a folder such as `listen` makes. It throws if there is none, or several.
fs::path only_solution(const Problem& problem);

}  // namespace judge
