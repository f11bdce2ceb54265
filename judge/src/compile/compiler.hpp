// expanded source -> executable
#pragma once
#include <map>
#include <mutex>

#include "base/cache.hpp"
#include "base/command.hpp"
#include "expand/expand.hpp"

namespace judge {

struct BuildOptions {
  std::string compiler;  // a program, perhaps with flags; if empty, g++ or else c++
  std::string standard;  // if empty, gnu++17, or gnu++2b for LeetCode as on the site
  bool debug = false;
};

struct Build {
  fs::path file;         // empty if it does not compile
  std::string messages;  // why not
  Strings headers;       // every other file that the compiler read
};

class Compiler {
 public:
  Compiler(const BuildOptions& options, const fs::path& root, Cache& cache, Launch launch);

  // One executable from one or more sources. The chosen standard and debugging are for solutions.
  Build build(const std::vector<Source>& sources, bool is_solution);

 private:
  // Fills a new folder, and says what it made there and read.
  using Recipe = std::function<Build(const fs::path& folder)>;
  Build cached(const Strings& inputs, const std::string& product, const Recipe& recipe);
  Build invoke(Strings arguments, const fs::path& product) const;
  Build precompile(const fs::path& header, const Strings& flags);

  BuildOptions options_;
  fs::path includes_;
  Cache& cache_;
  Launch launch_;
  Strings command_, link_flags_;
  std::string identity_;
  std::mutex mutex_;
  std::map<std::string, std::mutex> precompiling_;
};

}  // namespace judge
