#include "adapter/declarations.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "base/yaml.hpp"

namespace judge::adapter {
namespace {

Function function_in(const YAML::Node& node, Syntax syntax) {
  using Kind = Function::Kind;
  const std::string owner = text_of(node["owner"]), name = text_of(node["name"]);
  Function function{owner,
                    name,
                    owner.empty()                    ? Kind::free
                    : name == owner                  ? Kind::constructor
                    : node["static"].as<bool>(false) ? Kind::static_member
                                                     : Kind::member,
                    type_of(text_of(node["result"]), syntax),
                    {},
                    node["public"].as<bool>(true),
                    node["takes_self"].as<bool>(false)};
  for (const YAML::Node& used : node["uses"]) function.uses.insert(text_of(used));
  for (const YAML::Node& each : node["parameters"])
    function.parameters.push_back({type_of(text_of(each["type"]), syntax), text_of(each["name"]),
                                   each["optional"].as<bool>(false),
                                   each["written"].as<bool>(false)});
  return function;
}

}  // namespace

size_t Function::required() const {
  return std::ranges::count(parameters, false, &Parameter::optional);
}

const Class* Declarations::find(const std::string& name) const {
  const auto found = std::ranges::find(classes, name, &Class::name);
  return found == classes.end() ? nullptr : &*found;
}

Functions Declarations::members_of(const std::string& owner) const {
  Functions members = functions;
  std::erase_if(members, [&](const Function& each) { return each.owner != owner; });
  return members;
}

Declarations declared_in_json(const std::string& json, Syntax syntax) {
  const YAML::Node root = YAML::Load(json);
  const auto is_set = [&](const char* key) { return root[key].as<bool>(false); };
  Declarations found{.syntax = syntax,
                     .has_main = is_set("has_main"),
                     .reads_input = is_set("reads_input"),
                     .always_starts = is_set("always_starts"),
                     .walks_nodes = is_set("walks_nodes"),
                     .names = words(root["names"]),
                     .imports = words(root["imports"]),
                     .has_outer_loop = is_set("has_outer_loop"),
                     .exports = is_set("exports")};
  for (const YAML::Node& node : root["classes"])
    found.classes.push_back(
        {text_of(node["name"]), node["derived"].as<bool>(false), words(node["nested"])});
  for (const YAML::Node& node : root["functions"])
    found.functions.push_back(function_in(node, syntax));
  return found;
}

}  // namespace judge::adapter
