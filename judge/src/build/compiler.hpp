// expanded C++ -> executable
#pragma once
#include <map>
#include <mutex>

#include "build/toolchain.hpp"
#include "expand/expand.hpp"

namespace judge {

struct BuildOptions {
  std::string compiler;  // a program, perhaps with flags; if empty, g++ or else c++
  std::string standard;
  Strings includes;       // the folders of the user's own library
  std::string languages;  // a file of the user's own
  bool debug = false;
  bool plain = false;  // a LeetCode solution gets no sanitizers, and a process for each case
};

struct Build {
  fs::path file;         // empty if it does not compile
  std::string messages;  // errors, or warnings
  Strings headers;       // every other file that the compiler and the linker read
  bool known = false;    // that the list is whole
};

// For C and C++.
Strings flags_for(Checks checks);

class Compiler {
 public:
  struct Mode {
    std::string standard;
    bool users_standard;  // wins over that one, if the user chose any
    Checks checks = Checks::none;
    bool many_runs = false;     // then it repays a static link, which starts in half the time
    bool runs_briefly = false;  // then optimising takes longer than it saves
    std::string runtime{};      // a source that is compiled once, and linked in
    bool precompiles = true;
    Strings flags{};
  };

  Compiler(const BuildOptions& options, const Language& language, const fs::path& root,
           Cache& cache, Launch launch);

  // One executable from one or more sources.
  Build build(const Strings& sources, const Mode& mode);
  // With macros expanded and false branches gone, and without the compiler's own headers.
  std::string active_code(const std::string& text, const std::string& standard);
  // Those that the compiler does not find either.
  std::vector<Include> not_found(const std::vector<Include>& includes);

  // From --include, and from -I among the compiler's flags.
  const std::vector<fs::path>& libraries() const { return libraries_; }
  // Its major version, or 0 for another compiler.
  int clang_version() const;
  bool has_chosen_standard() const { return !standard_.empty(); }
  std::string described() const {
    return version_ + (standard_.empty() ? "" : " with " + standard_);
  }

 private:
  // Fills a new folder, and says what it made there and read.
  using Recipe = std::function<Build(const fs::path& folder)>;
  void read_flags(const Strings& flags);
  Strings command_for(const Mode& mode) const;
  std::string preprocess(const std::string& text, const std::string& standard);
  std::optional<Build> find_cached(const Strings& inputs, const std::string& product) const;
  Build cached(const Strings& inputs, const std::string& product, const Recipe& recipe);
  Build compile(const Strings& sources, const Mode& mode, bool linked_statically,
                const fs::path& folder);
  Build invoke(Strings arguments, const fs::path& product) const;
  Build link(Strings arguments, const fs::path& product) const;
  void check_toolchain(const Strings& flags) const;
  Build precompile(const fs::path& header, const Strings& flags, bool may_make);
  Build compile_once(const std::string& source, const Strings& flags);
  Build cached_in_turn(const Strings& inputs, const std::string& product, const Recipe& recipe);
  Strings without_code(Strings arguments) const;
  Strings added_flags(const Mode& mode) const;

  const Language& language_;
  fs::path includes_;
  Cache& cache_;
  Launch launch_;
  Strings program_, users_flags_, link_flags_;
  Strings named_files_;  // by the user's command
  std::vector<fs::path> libraries_;
  std::string standard_, version_, identity_;
  bool is_for_apple_;  // whose linker has other options
  std::mutex mutex_;
  std::map<std::string, std::mutex> precompiling_;
};

}  // namespace judge
