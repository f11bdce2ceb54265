// A problem that takes a tutorial's function, with what its key `bare_function` says.
#pragma once
#include "session/resources.hpp"

namespace judge::study {

// A struct of C or C++ that a source may use for its strings without defining it.
struct StringType {
  std::string name = "SString";
  std::string definition = "typedef struct { char ch[10002]; int length; } SString;";
  size_t first_index = 1;  // of its letters and of its table
  // A problem may have its own code that stores {text}, of {size} letters, in {string}. That code
  // is for a definition that has these members.
  std::string fill{};
  Strings members{};
};

struct Task {
  enum class Result { number, list, table };

  LoadedProblem loaded;
  Strings strings{};  // the names of the strings that the function takes
  Result result = Result::number;
  std::string wanted{};   // completes "This problem needs a function that"
  std::string wrapper{};  // its name
  std::string method{};   // of class Solution, if the problem also takes LeetCode's form
  Strings programs{};     // the problems to suggest for a whole program
  Strings related{};      // the problems to suggest for another function
  // The names of a short and a long case on which a search may be slow, and what they hold.
  Strings worst_cases{};
  std::string worst_input{};
  StringType string_type{};
  // The cases that show what a function means. These are the samples whose names start with `easy`,
  // or else all samples.
  std::vector<Case> samples{};
  bool has_easy_samples = false;
  Remarks remarks{};

  bool is_table() const { return result == Result::table; }
  const std::string& name() const { return loaded.problem.name; }
};
using Tasks = std::vector<Task>;

// Throws if the key is not valid.
Task task_of(const LoadedProblem& loaded);
// Those in the same folder that `related` names, with the user's limits.
Tasks related_to(const Task& task, Resources& resources);

}  // namespace judge::study
