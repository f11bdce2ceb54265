#include "load/wanted_function.hpp"

#include "base/files.hpp"
#include "base/strings.hpp"
#include "base/yaml.hpp"

namespace judge {
namespace {

constexpr size_t kMostStrings = 2;

WantedFunction read_own_function(const fs::path& file, const YAML::Node& node, Remarks& remarks) {
  using Result = WantedFunction::Result;
  check_mapping(file, node, "`bare_function`");
  check_keys(
      file, node,
      "strings result many_calls wanted string_type related name programs worst_cases worst_input",
      "", remarks);
  const std::string result = text_of(node["result"]);
  WantedFunction function{file.parent_path(), words(node["strings"]),
                          result == "table"  ? Result::table
                          : result == "list" ? Result::list
                                             : Result::number,
                          text_of(node["many_calls"]) == "true", text_of(node["wanted"])};
  if (function.strings.empty() || function.strings.size() > kMostStrings ||
      !is_among(result, "number list table") || function.wanted.empty())
    throw Error(
        "{}: `bare_function` needs one or two `strings`, a `result` of number, list or table, and "
        "the sentence `wanted`",
        shown(file));
  function.name = text_of(node["name"]);
  function.programs = words(node["programs"]);
  function.worst_cases = words(node["worst_cases"]);
  function.worst_input = text_of(node["worst_input"]);
  if (const YAML::Node type = node["string_type"]) {
    check_mapping(file, type, "`string_type`");
    check_keys(file, type, "name definition members fill first_index", "", remarks);
    function.string_type = {text_of(type["name"]), text_of(type["definition"]),
                            words(type["members"]), text_of(type["fill"]),
                            text_of(type["first_index"]) == "1"};
  }
  return function;
}

}  // namespace

WantedFunction read_wanted_function(const fs::path& file, const YAML::Node& node,
                                    Remarks& remarks) {
  WantedFunction function = read_own_function(file, node, remarks);
  for (const std::string& name : words(node["related"])) {
    const fs::path other =
        function.folder.parent_path() / fs::path(name).filename() / "problem.yaml";
    if (!fs::is_regular_file(other)) continue;  // the folder was copied alone
    const YAML::Node root = read_yaml(other);
    if (root["bare_function"])
      function.related.push_back(read_own_function(other, root["bare_function"], remarks));
  }
  return function;
}

}  // namespace judge
