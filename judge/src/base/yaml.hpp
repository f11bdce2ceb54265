// Reads users' YAML, within stated limits, and passes over no key in silence.
#pragma once
#include <yaml-cpp/yaml.h>

#include <functional>

#include "base/remarks.hpp"

namespace judge {

// Always a mapping. If there is an `edit`, it changes the text before that is parsed.
YAML::Node read_yaml(const fs::path& file,
                     const std::function<std::string(const std::string&)>& edit = {});

// `key = value` lines. A [section] line changes nothing.
YAML::Node read_ini(const fs::path& file);

void check_mapping(const fs::path& file, const YAML::Node& node, const std::string& what);

// Whether a key, or a file of settings, has a word for something that can change a verdict.
bool speaks_of_judging(const std::string& text);

// Both lists are words. `decisive` keys can change a verdict, so a typo in one is an error.
// `harmless` ones need no reading. Any other key is named, even one inside a harmless one.
void check_keys(const fs::path& file, const YAML::Node& node, std::string_view decisive,
                std::string_view harmless, Remarks& remarks);

// A list, or a string of words. None if the node is absent.
Strings words(const YAML::Node& node);
std::string text_of(const YAML::Node& node);

// A number above 0 and up to `most`.
double positive(const fs::path& file, const std::string& what, const std::string& text,
                double most = 1e6);

}  // namespace judge
