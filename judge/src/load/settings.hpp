// The YAML files of a Kattis package, in both versions.
#pragma once
#include "load/problem.hpp"

namespace judge {

void read_settings(const fs::path& file, Problem& problem);

// The rules that a test group's folder, or one case's NAME.yaml, sets; otherwise `inherited`.
Rules read_group_rules(const fs::path& folder, const Problem& problem, const Rules& inherited);
Rules read_rules(const fs::path& file, const Problem& problem, const Rules& inherited);

}  // namespace judge
