// When a precompiled header can stand in for <bits/stdc++.h> or <iostream> without changing what
// compiles.
#pragma once
#include <optional>
#include <string>

namespace judge {

struct Prelude {
  std::string header;  // to precompile, in judge/include/prelude
  std::string rest;    // the source without that include
};

// Nothing unless the include comes before all code, macros and pragmas.
std::optional<Prelude> split_prelude(const std::string& source);

}  // namespace judge
