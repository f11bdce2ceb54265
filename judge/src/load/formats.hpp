// The package formats, one to a file. A format that lists no cases leaves them to load_cases.
#pragma once
#include "load/problem.hpp"

namespace judge {

struct Loading {
  const Overrides& overrides;
  Cache& cache;
};

struct Format {
  const char* name;
  fs::path (*find)(const fs::path& folder);  // its settings file, or an empty path
  void (*read)(const fs::path& file, const Loading& loading, Problem& problem);
};
const std::vector<Format>& formats();

fs::path find_kattis(const fs::path& folder);
void read_kattis(const fs::path& file, const Loading& loading, Problem& problem);
// The rules that a test group's folder, or one case's NAME.yaml, sets; otherwise `inherited`.
Rules read_group_rules(const fs::path& folder, Problem& problem, const Rules& inherited);
Rules read_rules(const fs::path& file, Problem& problem, const Rules& inherited);

fs::path find_polygon(const fs::path& folder);
void read_polygon(const fs::path& file, const Loading& loading, Problem& problem);

fs::path find_hydro(const fs::path& folder);
void read_hydro(const fs::path& file, const Loading& loading, Problem& problem);

fs::path find_library_checker(const fs::path& folder);
void read_library_checker(const fs::path& file, const Loading& loading, Problem& problem);

// The file that a package names, which must be inside `folder`.
fs::path file_inside(const fs::path& folder, const std::string& name);

}  // namespace judge
