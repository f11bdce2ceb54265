// The package formats, one to a file. A format that lists no cases leaves them to load_cases.
#pragma once
#include "load/problem.hpp"

namespace judge {

struct Loading {
  const Overrides& overrides;
  Cache& cache;
  Inventory& inventory;
  const IsSource& is_source;
};

// For settings about cases that the layouts have yet to find.
using AfterCases = std::function<void(Problem&)>;

// What a Kattis package may hold that has no bearing on a verdict.
constexpr const char* kKattisParts =
    "attachments statement problem_statement solution transcripts input_validators "
    "input_format_validators answer_validators input_visualizer output_visualizer";

// Each `find` gives the folder's file of settings, or an empty path.
fs::path find_kattis(const fs::path& folder);
AfterCases read_kattis(const fs::path& file, const Loading& loading, Problem& problem);
// The rules that a test group's folder, or one case's NAME.yaml, sets; otherwise `inherited`.
Rules read_group_rules(const fs::path& folder, Inventory& inventory, Problem& problem,
                       const Rules& inherited);
Rules read_rules(const fs::path& file, Problem& problem, const Rules& inherited);

fs::path find_polygon(const fs::path& folder);
AfterCases read_polygon(const fs::path& file, const Loading& loading, Problem& problem);

// Whether its problem.yaml is Hydro's, and not Kattis's.
bool is_hydro_export(const fs::path& folder);
fs::path find_hydro(const fs::path& folder);
AfterCases read_hydro(const fs::path& file, const Loading& loading, Problem& problem);

fs::path find_library_checker(const fs::path& folder);
AfterCases read_library_checker(const fs::path& file, const Loading& loading, Problem& problem);

// The file that a package names, which must be inside `folder`.
fs::path file_inside(const fs::path& folder, const std::string& name);

}  // namespace judge
