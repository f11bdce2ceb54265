// Ways to count overlapping matches.
#pragma once
#include <functional>

#include "rows.hpp"

struct Searcher {
  std::string name;
  enum Kind { ours, listing, plain, sampler, peer } kind;
  // Does what is left out of the timing, and returns the search. An empty one cannot take the row.
  std::function<std::function<size_t()>(const Row&)> prepare;

  // Whether a goal of such a row needs its time.
  bool takes(Group group) const;
};

// With `avx2`, the peers that can be told to use nothing wider are.
std::vector<Searcher> searchers(bool avx2);
