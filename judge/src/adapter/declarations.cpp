#include "adapter/declarations.hpp"

#include <algorithm>

#include "base/scan.hpp"
#include "base/strings.hpp"
#include "base/yaml.hpp"

namespace judge::leetcode {
namespace {

std::vector<Method> methods_in(const YAML::Node& list, Syntax syntax) {
  std::vector<Method> methods;
  for (const YAML::Node& item : list) {
    Method& method = methods.emplace_back(Method{text_of(item["name"]), text_of(item["result"])});
    method.is_public = item["public"].as<bool>();
    method.is_static = item["static"].as<bool>(false);
    method.body = tokens_of(code_only(text_of(item["body"]), syntax));
    for (const YAML::Node& name : item["uses"]) method.uses.insert(text_of(name));
    for (const YAML::Node& each : item["parameters"])
      method.parameters.push_back(
          {text_of(each["type"]), text_of(each["name"]), each["optional"].as<bool>(false)});
  }
  return methods;
}

}  // namespace

size_t Method::required() const {
  return std::count_if(parameters.begin(), parameters.end(),
                       [](const Parameter& each) { return !each.optional; });
}

const Method* Class::find(const std::string& method) const {
  const auto found = std::ranges::find(methods, method, &Method::name);
  return found == methods.end() ? nullptr : &*found;
}

Class& Declarations::find_or_add(const std::string& name) {
  const auto found = std::ranges::find(classes, name, &Class::name);
  return found == classes.end() ? classes.emplace_back(Class{name}) : *found;
}

const Class* Declarations::find(const std::string& name) const {
  const auto found = std::find_if(classes.rbegin(), classes.rend(),
                                  [&](const Class& each) { return each.name == name; });
  return found == classes.rend() ? nullptr : &*found;
}

Declarations declared_in_json(const std::string& json, Syntax syntax) {
  const YAML::Node root = YAML::Load(json);
  Declarations found{.has_main = root["has_main"].as<bool>(), .syntax = syntax};
  for (const YAML::Node& node : root["classes"]) {
    found.classes.push_back({text_of(node["name"]), methods_in(node["methods"], syntax),
                             node["derived"].as<bool>(false)});
    for (const YAML::Node& name : node["nested"])
      found.classes.back().nested.push_back(text_of(name));
  }
  std::ranges::stable_sort(found.classes, {}, &Class::name);
  for (const Method& function : methods_in(root["functions"], syntax)) {
    Class& functions = found.find_or_add("Solution");
    functions.implied = true;
    functions.methods.push_back(function);
  }
  found.scopes = {{"", methods_in(root["outside"], syntax)}};
  found.reads_input = root["reads_input"].as<bool>(false);
  for (const YAML::Node& name : root["names"]) found.names.push_back(text_of(name));
  for (const YAML::Node& path : root["imports"]) found.imports.push_back(text_of(path));
  return found;
}

}  // namespace judge::leetcode
