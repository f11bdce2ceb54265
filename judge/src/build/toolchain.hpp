// Runs the commands of languages.yaml on copies of the sources.
#pragma once
#include <mutex>

#include "build/sources.hpp"

namespace judge {

class Toolchain {
 public:
  Toolchain(const Languages& languages, const fs::path& root, Cache& cache, Launch launch)
      : languages_(languages),
        include_(root / "judge/include"),
        cache_(cache),
        launch_(std::move(launch)) {}

  // Where the sources are under `top`: as far down as their includes climb.
  static fs::path folder_in(const fs::path& top, const Sources& sources);
  // Writes them under `top`, and returns that folder.
  static fs::path lay_out(const fs::path& top, const Sources& sources);

  // With its program found and its {words} filled in. Throws if the program is not installed.
  Strings filled(const Strings& command, const Sources& sources, const fs::path& folder);
  Run run(const Strings& command, const Sources& sources, const fs::path& folder,
          const fs::path& output = "");
  // What the command prints about the sources, and how it ended.
  std::pair<std::string, Run> ask(const Strings& command, const Sources& sources);
  // Changes when the language's tools do.
  std::string identity(const Sources& sources);
  // What the language's `identify` command prints.
  std::string version(const Sources& sources);

 private:
  std::string find_tool(const std::string& name, const Language& language);
  fs::path own_cache(const Language& language);

  const Languages& languages_;
  fs::path include_;
  Cache& cache_;
  Launch launch_;
  std::mutex mutex_, versions_mutex_;
  std::map<const Language*, std::string> versions_;
  std::map<std::string, std::string> tools_;
};

// The files that Make rules list, as a compiler's -M writes them.
Strings prerequisites(const std::string& rules);

// Throws if a build failed for want of space, or because its tool crashed.
void refuse_machines_fault(const Run& run);
// For a build that failed on the language's sample too.
[[noreturn]] void refuse_toolchain(const std::string& name, const std::string& messages);

}  // namespace judge
