// folder -> Problem
#pragma once
#include <map>
#include <optional>

#include "base/cache.hpp"
#include "base/command.hpp"
#include "base/files.hpp"
#include "base/remarks.hpp"
#include "base/verdict.hpp"
#include "load/inventory.hpp"

namespace judge {

// How an output is compared with its answer.
struct Rules {
  bool case_sensitive = true;
  bool space_sensitive = false;
  bool blank_lines_count = false;  // in lines: a last line of only blanks is not an empty one
  std::optional<double> absolute{}, relative{};  // float tolerances; either suffices
  bool only_fractions = false;                   // the tolerances are not for two whole numbers
  double slack = 0;                              // testlib adds this to a tolerance
  Strings checker_arguments{};
  std::string named_checker{};  // this one gets named_arguments too
  Strings named_arguments{};
  std::string hint{};  // what the case needs, to show when it fails
};

enum class Comparison { tokens, lines, bytes, checkers, interactor };

struct Limit {
  double value;
  std::string origin;  // a file's name, an option, or whose default it is

  auto operator<=>(const Limit&) const = default;
};

struct SomeLimits {
  std::optional<Limit> seconds{}, memory_mib{}, output_mib{};

  // These where they are set, and the others elsewhere.
  SomeLimits over(const SomeLimits& others) const;
  Limits applied_to(Limits limits) const;
};
SomeLimits stated(const std::string& origin, std::optional<double> seconds,
                  std::optional<double> memory_mib, std::optional<double> output_mib = {});

struct Case {
  std::string name;
  fs::path input, answer;  // with no answer, it is run and shown, unless an interactor judges it
  Rules rules;
  std::string group{};  // its subtask
  SomeLimits limits{};
  bool examples = false;         // the input holds LeetCode examples, with their answers
  std::string missing_answer{};  // the fault, if it turns out to need the answer that it lacks
  Strings names{};               // of a pasted example's arguments
  std::string encoding{};        // of its files, if the user named one
};

// The text of Case::missing_answer.
std::string no_answer(const std::string& input, const std::string& fix);

struct Submission {
  std::string name;
  fs::path file;
  std::vector<Verdict> expected{Verdict::AC};  // some case must get one of these
  std::string standard{};                      // of C++, if its package names one

  bool meant_to_pass() const { return expected[0] == Verdict::AC; }
  bool expects(Verdict verdict) const;
};

struct CheckerSpec {
  enum class Kind { kattis, testlib } kind;
  fs::path source;             // a file or a folder
  std::string lacking{};       // why it is not there, if the judge should have had it
  bool decides_alone = false;  // as an interactor, whatever it writes as its result
};

// Empty where the solution uses the standard stream.
struct FileIo {
  std::string input, output;
};
// From `NAME`, or from `input.txt,output.txt`.
FileIo parse_file_io(const std::string& text);

enum class Order { exact, any, any_deep };
Order parse_order(const std::string& text);

// What a problem's programs are built with.
struct BuildRules {
  std::map<std::string, std::string> constants;
  fs::path package;                 // whose own sources have the constants
  std::vector<fs::path> libraries;  // where its helpers' headers are
  fs::path includes;                // code that is added to submissions, in a folder a language
  std::int64_t code_limit = 0;      // bytes of a submission; 0 for none
  bool many_runs = false;           // of each program, even if this time one case is chosen
  bool precompiles = true;          // if not, a precompiled header is used only if it exists

  // With each {{constant}} filled in.
  std::string filled(std::string text) const;
  // Whether the file or folder is one of the package's programs, and not the user's.
  bool owns(const fs::path& source) const;
};

// What a folder says, with no defaults of ours and no options of the user's.
struct Problem {
  std::string name;
  fs::path folder;
  std::string url;  // of the online judge's page, perhaps among other words
  SomeLimits limits, checker_limits;
  FileIo files;
  std::string function;
  fs::path bare_function;      // the file that has that key, if it takes a tutorial's function
  bool counts_inputs = false;  // a case is a count, and then the words of each call
  Strings next_step;  // a command to suggest for a small failing input, with {1} for its first line
  std::string if_slow;  // a sentence for a solution that fails only by its time
  Order order = Order::exact;
  Comparison comparison = Comparison::tokens;  // where no program decides
  Rules rules;                                 // for cases that are not in the folder
  Strings base_flags;                          // validator_flags, which a group's flags add to
  std::vector<CheckerSpec> checkers;
  bool interactive = false;
  std::optional<CheckerSpec> interactor;
  BuildRules build_rules;
  std::vector<Case> cases;
  std::vector<Submission> submissions;
  std::map<std::string, fs::path> generators;  // by their files' names, such as naive
  Remarks remarks;

  // An empty path if there is none.
  fs::path generator(const std::string& stem) const;
};

// What the user asked for, over what the problem says.
struct Overrides {
  SomeLimits limits{};
  std::optional<double> tolerance{};
  bool strict = false, ignore_case = false;
  std::string encoding{};  // of the cases
  std::string checker{}, interactor{}, function{}, file_io{}, any_order{};
  std::string solution{};        // replaces the submissions
  fs::path cases_from{};         // a folder or a file of examples, which replaces the cases
  std::vector<fs::path> used{};  // every file that an option names
  bool only_settings = false;    // stress makes its own cases
};

// Whether a file is in a language that the judge knows.
using IsSource = std::function<bool(const fs::path&)>;

// Cases that are not files of their own are written into the cache's scratch folder.
Problem load_problem(const fs::path& folder, const std::string& name, const Overrides& overrides,
                     Cache& cache, const IsSource& is_source);

}  // namespace judge
