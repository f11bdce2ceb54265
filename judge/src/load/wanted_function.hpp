// What a problem says about the tutorial's function that it takes, under the key `bare_function`.
#pragma once
#include <optional>

#include "base/remarks.hpp"

namespace YAML {
class Node;
}

namespace judge {

struct WantedFunction {
  enum class Result { number, list, table };

  // A struct of C or C++ that a function may take in place of a string.
  struct StringType {
    std::string name;
    std::string definition;  // for a source that lacks one
    Strings members;         // what a source's own definition must have
    std::string fill;        // code that stores {text}, of {size} letters, in {string}
    int first_index = 0;     // of the table of a function that takes it
  };

  fs::path folder;  // of the problem
  Strings strings;  // the names of the strings that it takes
  Result result = Result::number;
  bool many_calls = false;  // an input has a count, and then the strings of each call
  std::string wanted{};     // completes "This problem needs a function that"
  std::string method{};     // the problem's `function`, if it also takes LeetCode's form
  std::string name{};       // of the function that is always called, if the source has it
  Strings programs{};       // the problems to suggest for a program with another input format
  // The names of a short and a long case on which a search may be slow, and what they hold.
  Strings worst_cases{};
  std::string worst_input{};
  std::optional<StringType> string_type{};
  std::vector<WantedFunction> related{};  // of the problems to suggest for another function
};

// `node` is the value of `bare_function` in `file`.
WantedFunction read_wanted_function(const fs::path& file, const YAML::Node& node, Remarks& remarks);

}  // namespace judge
