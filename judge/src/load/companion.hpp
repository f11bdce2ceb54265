// Competitive Companion's message, which cph also keeps on disk.
#pragma once
#include "load/problem.hpp"

namespace judge {

constexpr std::int64_t kLargestMessage = 16 * kMiB;

struct Message {
  std::string name, group, url;
  SomeLimits limits;
  FileIo files;
  std::string input_pattern;  // if the input file is named by a regular expression
  bool interactive = false;
  std::vector<std::pair<std::string, std::string>> tests;  // input, output
};

// Throws with the cause.
Message parse_message(const std::string& json);

// Adds the cases and limits that cph keeps for the solution in the folder's .cph/.
void load_cph(const fs::path& folder, const Overrides& overrides, Cache& cache, Problem& problem);

// As a JSON string, which YAML reads too.
std::string json_string(const std::string& text);

}  // namespace judge
