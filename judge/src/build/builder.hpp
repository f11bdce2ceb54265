// a file or a folder -> Program. Every kind of program comes through here.
#pragma once
#include "build/compiler.hpp"
#include "build/program.hpp"
#include "leetcode/entry.hpp"
#include "load/catalog.hpp"

namespace judge {

enum class Use {
  solution,
  reference,  // a solution that is trusted
  generator,  // for stress, so that it can shrink
  helper,
  checker,  // or an interactor
};

// The program's language is not known, or its tools are not installed.
class NoToolchain : public Unsupported {
 public:
  using Unsupported::Unsupported;
};

// The shipped file, then the user's own.
std::vector<fs::path> language_files(const BuildOptions& options, const Home& home);

// Safe to use from parallel_for.
class Builder {
 public:
  Builder(const BuildOptions& options, const Home& home, Cache& cache, Launch launch);

  // Only a solution may come back unbuilt. Any other program that does not compile is an error.
  Program build(const fs::path& source, Use use, const Problem& problem);
  // The one file to submit.
  std::string paste(const fs::path& file);

  const Languages& languages() const { return languages_; }

 private:
  struct Job {
    fs::path source;
    Use use;
    const Problem& problem;
    const Language* language = nullptr;
    std::vector<fs::path> files{};  // in that language, the main one first
    fs::path added{};               // the package's own code for that language

    bool solves() const { return use == Use::solution || use == Use::reference; }
  };
  using Files = std::map<std::string, std::string>;  // contents by relative name

  Job plan(const fs::path& source, Use use, const Problem& problem) const;
  Compiler& compiler();
  leetcode::Request request_for(const Job& job, bool marked) const;

  // builder_cpp.cpp
  Program build_cpp(const Job& job);
  Build compile(const Job& job, const std::vector<Source>& sources, bool leetcode);

  // builder_commands.cpp
  Program build_by_commands(const Job& job);
  Program build_by_scripts(const Job& job);
  Files gather(const Job& job, Program& program) const;
  std::string add_driver(const Job& job, Files& files, Program& program) const;
  std::string find_tool(const std::string& name, const Language& language);

  BuildOptions options_;
  const Home& home_;
  Cache& cache_;
  Launch launch_;
  Languages languages_;
  std::mutex mutex_;
  std::optional<Compiler> compiler_;
  std::map<std::string, std::string> tools_;
};

}  // namespace judge
