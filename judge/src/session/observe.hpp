// Finds a tutorial's function and the way to call it, by running it on the problem's stored cases.
#pragma once
#include "session/observation.hpp"

namespace judge {

// The functions of a source that were tried in their usual shapes, or in the others.
struct Candidates {
  std::map<size_t, Observation> observed;  // by their places
  std::vector<size_t> fitting;             // without helpers; the last ones may not be observed
  std::optional<BuiltSolution> unbuilt;    // if the source does not compile
};
struct AllCandidates {
  Candidates usual, others;  // none of the others calls a usual one, or is called by it
};
AllCandidates find_candidates(adapter::Adapter& adapter, const LoadedProblem& loaded,
                              Resources& resources);

// Why the search at `place` would fail although it may be right, for in_language(); or nothing. For
// example, it may read a global table, which the demonstration builds before it calls the search.
std::string why_wrapper(size_t place, AllCandidates& found, const adapter::Adapter& adapter);

// The one function to judge. Nothing if none fits. Throws if several do.
std::optional<BuiltSolution> observe_functions(adapter::Adapter& adapter,
                                               const LoadedProblem& loaded, Resources& resources);

// A problem beside this one, with the user's limits.
LoadedProblem load_related(const fs::path& folder, Resources& resources);

}  // namespace judge
