// Ways to count overlapping matches.
#pragma once
#include <functional>

#include "rows.hpp"

struct Searcher {
  std::string name;
  enum Kind { ours, plain, peer } kind;
  // Does what is left out of the timing, and returns the search. An empty one cannot take the row.
  std::function<std::function<size_t()>(const Row&)> prepare;
};

std::vector<Searcher> searchers();
