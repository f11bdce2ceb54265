// judge/languages.yaml, with the user's own file over it.
#pragma once
#include <cstdint>
#include <map>

#include "base/remarks.hpp"

namespace judge {

// How a language's programs are held to the memory limit.
struct MemoryRule {
  bool by_request = false;    // one request for too much is MLE, though it is never touched
  std::int64_t overhead = 0;  // bytes that are the run time's, and not the solution's
  Strings signs{};            // in standard error, of memory that was refused
};

// docs/reference/languages.md explains the fields that languages.yaml sets.
struct Language {
  std::string key, name{}, package{}, file{}, sample{};
  Strings extensions{}, locate{}, identify{}, reads{}, build{}, run{}, generate{};
  Strings environment{}, variables{}, unset{}, uncaught{};
  std::map<std::string, std::string> hints{};
  MemoryRule memory{};
  Strings packaged{};      // the programs that `package` is known to bring
  bool reads_all = false;  // `reads` was written for this `build`
  bool expands = false;    // its own headers are written in when it is pasted

  // C++ has no commands here, unless the user gives it some: the judge expands and compiles it.
  bool is_builtin() const { return run.empty(); }
  // Whether the judge can add the compiler's flags: in C++, and in C with the shipped `build`.
  bool takes_flags() const { return is_builtin() || (key == "c" && reads_all); }
  // The advice for a build or a run that failed with these messages, or nothing.
  std::string hint_for(const std::string& messages) const;
  // The values of `variables`, and the state of the folders that they list.
  std::string surroundings() const;
};

class Languages {
 public:
  // Later files override earlier ones, key by key.
  explicit Languages(const std::vector<fs::path>& files);

  const Language* of(const fs::path& source) const;
  const Language& cpp() const;
  // Of all languages together, since a script or an executable may be in any.
  Strings all(Strings Language::*list) const;
  // The changes to the user's variables that make them like an online judge's, as Command has them.
  Strings environment() const;
  // Such as "C++ (.cpp), C (.c)".
  std::string listed() const;

  Remarks remarks;

 private:
  std::vector<Language> all_;
};

}  // namespace judge
