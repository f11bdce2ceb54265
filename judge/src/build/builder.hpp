// a file or a folder -> Sources -> Program. Every kind of program comes through here.
#pragma once
#include "build/compiler.hpp"
#include "build/program.hpp"
#include "build/toolchain.hpp"
#include "load/catalog.hpp"

namespace judge {

// The shipped file, then the user's own.
std::vector<fs::path> language_files(const BuildOptions& options, const Home& home);

// A C or C++ compiler's warnings about `files`, each with the code that it quotes.
std::string warnings_about(const std::vector<fs::path>& files, const std::string& messages);

// Safe to use from parallel_for.
class Builder {
 public:
  Builder(const BuildOptions& options, const Home& home, Cache& cache, Launch launch);

  Sources gather(const fs::path& source, Use use, const BuildRules& build_rules);
  // Only a solution may come back unbuilt. Any other program that does not compile is an error.
  Program build(const Sources& sources);
  Program build(const fs::path& source, Use use, const BuildRules& build_rules) {
    return build(gather(source, use, build_rules));
  }
  // What a helper in judge/include/languages prints when it reads `input`.
  std::string ask_helper(const std::string& name, const Language& language,
                         const std::string& input);
  // What is wrong with the sanitizers here, such as "do not start". Empty if they work.
  std::string sanitizers_fault();
  // The newest clang++ whose sanitizers work. Null if there is none, or if the user chose a
  // compiler.
  Compiler* clang();
  // The major version of the JDK that builds the sources, or 0 if it is not known.
  int java_version(const Sources& sources);
  // The one file to submit.
  std::string paste(const fs::path& file);

  const Languages& languages() const { return languages_; }
  const BuildOptions& options() const { return options_; }
  const Home& home() const { return home_; }
  Compiler& compiler();
  Toolchain& toolchain() { return toolchain_; }

 private:
  Checks checks_for(const Sources& sources) const;

  // gather.cpp
  void choose_language(const Tree& tree, Sources& sources) const;
  void copy_all(const Tree& tree, const fs::path& added, const BuildRules& build_rules,
                Sources& sources);
  void add_file(const std::string& name, const fs::path& file, const BuildRules& build_rules,
                Sources& sources) const;

  // imports.cpp
  Strings never_imported(const Strings& candidates, Sources& sources);
  void choose_main(const Strings& candidates, Sources& sources);
  void bring_neighbours(const BuildRules& build_rules, Sources& sources);
  // For a single file that does not compile, in a language that brings no neighbours.
  std::string hint_about_neighbours(const Sources& sources, const std::string& messages) const;

  // builder_cpp.cpp
  void expand_all(const Tree& tree, const fs::path& added, const BuildRules& build_rules,
                  Sources& sources);
  Program build_cpp(const Sources& sources);
  Program build_with(Compiler& compiler, const Sources& sources);
  std::string sanitizers_fault_of(Compiler& compiler);

  // builder_commands.cpp
  Program build_by_commands(const Sources& sources);
  std::string build_in(const fs::path& folder, const Sources& sources);
  void check_toolchain(const Language& language);
  Program build_by_scripts(const Sources& sources);

  BuildOptions options_;
  const Home& home_;
  Cache& cache_;
  Launch launch_;
  Languages languages_;
  Toolchain toolchain_;
  std::mutex mutex_;
  std::optional<Compiler> compiler_, clang_;
  std::once_flag sanitizers_tried_, clang_sought_;
  std::string sanitizers_fault_;
};

}  // namespace judge
