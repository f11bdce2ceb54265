#include "leetcode/classes.hpp"

#include <algorithm>

#include "base/scan.hpp"
#include "base/strings.hpp"
#include "base/yaml.hpp"

namespace judge::leetcode {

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

Declarations declared_in_json(const std::string& json) {
  const YAML::Node root = YAML::Load(json);
  Declarations found{{}, root["has_main"].as<bool>(), {}, Syntax::python};
  for (const YAML::Node& node : root["classes"]) {
    Class& owner =
        found.classes.emplace_back(Class{text_of(node["name"]), {}, node["derived"].as<bool>()});
    for (const YAML::Node& item : node["methods"]) {
      Method& method =
          owner.methods.emplace_back(Method{text_of(item["name"]), text_of(item["result"])});
      method.is_public = !method.name.starts_with('_');
      for (const std::string& name : words(item["uses"])) method.uses.insert(name);
      for (const YAML::Node& each : item["parameters"])
        method.parameters.push_back(
            {text_of(each["type"]), text_of(each["name"]), each["optional"].as<bool>()});
    }
  }
  return found;
}

}  // namespace judge::leetcode
