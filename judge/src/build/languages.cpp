#include "build/languages.hpp"

#include <algorithm>

#include "base/files.hpp"
#include "base/strings.hpp"
#include "base/yaml.hpp"

namespace judge {
namespace {

void read_language(const fs::path& file, const YAML::Node& node, Language& language,
                   Strings& notes) {
  check_mapping(file, node, "`" + language.key + "`");
  check_keys(file, node,
             "extensions file imports locate build run generate memory overhead out_of_memory",
             "name package expand", notes);
  // A shipped way to find the program, or to run a generator, was for the shipped command.
  if (node["run"]) language.locate = language.generate = {};
  for (const auto& [key, text] : {std::pair("name", &language.name),
                                  {"package", &language.package},
                                  {"file", &language.file},
                                  {"imports", &language.imports}}) {
    if (node[key]) *text = text_of(node[key]);
  }
  for (const auto& [key, list] : {std::pair("extensions", &language.extensions),
                                  {"locate", &language.locate},
                                  {"build", &language.build},
                                  {"run", &language.run},
                                  {"generate", &language.generate},
                                  {"out_of_memory", &language.memory.signs}}) {
    if (node[key])
      *list = node[key].IsScalar() && list != &language.memory.signs
                  ? shell_words(node[key].Scalar())
              : node[key].IsScalar() ? Strings{node[key].Scalar()}
                                     : words(node[key]);
    if (node[key] && (node[key].IsMap() || has(*list, "")))
      throw Error("{}: `{}` of {} is not words; put quotes around what starts with a brace",
                  shown(file), key, language.key);
  }
  for (std::string& extension : language.extensions)
    extension.insert(0, extension.starts_with('.') ? "" : ".");
  if (node["expand"]) language.expands = text_of(node["expand"]) == "true";
  if (node["memory"] && !is_among(text_of(node["memory"]), "requested resident"))
    throw Error("{}: `memory` of {} must be requested or resident", shown(file), language.key);
  if (node["memory"]) language.memory.by_request = text_of(node["memory"]) == "requested";
  if (const std::string mib = text_of(node["overhead"]); !mib.empty())
    language.memory.overhead =
        mib == "0" ? 0 : static_cast<std::int64_t>(positive(file, "overhead", mib) * kMiB);
  if (language.extensions.empty() ||
      (language.run.empty() && (language.key != "cpp" || !language.build.empty())))
    throw Error("{}: {} needs `extensions` and `run`; add them", shown(file), language.key);
}

}  // namespace

Languages::Languages(const std::vector<fs::path>& files) {
  for (const fs::path& file : files) {
    for (const auto& item : read_yaml(file)) {
      const std::string key = item.first.Scalar();
      const auto known = std::find_if(all_.begin(), all_.end(), [&](const Language& each) {
        return each.key == key || lower_case(each.name) == lower_case(key);
      });
      Language language = known == all_.end() ? Language{key, key} : *known;
      if (known != all_.end()) all_.erase(known);
      read_language(file, item.second, language, notes);
      all_.push_back(language);
    }
  }
}

const Language* Languages::of(const fs::path& source) const {
  for (const std::string& extension : {source.extension().string(), extension_of(source)}) {
    for (auto language = all_.rbegin(); language != all_.rend(); ++language) {
      if (has(language->extensions, extension)) return &*language;
    }
  }
  return nullptr;
}

std::string Languages::listed() const {
  Strings names;
  for (const Language& language : all_)
    names.push_back(fmt::format("{} ({})", language.name, language.extensions[0]));
  return join(names, ", ");
}

}  // namespace judge
