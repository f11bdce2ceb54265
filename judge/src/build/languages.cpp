#include "build/languages.hpp"

#include <algorithm>

#include "base/decode.hpp"
#include "base/files.hpp"
#include "base/strings.hpp"
#include "base/yaml.hpp"

namespace judge {
namespace {

void read_list(const fs::path& file, const YAML::Node& node, const std::string& what,
               bool is_command, Strings& list) {
  if (!node) return;
  list = !node.IsScalar() ? words(node)
         : is_command     ? shell_words(node.Scalar())
                          : Strings{node.Scalar()};
  if (node.IsMap() || has(list, ""))
    throw Error("{}: {} is not words; put quotes around what starts with a brace", shown(file),
                what);
}

void read_language(const fs::path& file, const YAML::Node& node, Language& language,
                   Remarks& remarks) {
  check_mapping(file, node, "`" + language.key + "`");
  if (node["imports"])
    throw Error(
        "{}: the key `imports` is no longer read, so delete it. For a program of several files, "
        "give their folder to --solution, or add a `reads` command that lists them",
        shown(file));
  check_keys(file, node,
             "extensions file locate build run generate memory overhead out_of_memory "
             "expand sample identify reads environment variables unset uncaught hints",
             "name package", remarks);
  // What was shipped for one command says nothing about the one that replaces it.
  if (node["run"]) language.locate = language.generate = {};
  if (node["build"]) language.identify = {};
  if (node["build"] || node["reads"]) language.reads_all = node["reads"].IsDefined();
  for (const auto& [key, text] : {std::pair("name", &language.name),
                                  {"package", &language.package},
                                  {"file", &language.file},
                                  {"sample", &language.sample}}) {
    if (node[key]) *text = text_of(node[key]);
  }
  const auto read = [&](const char* key, bool is_command, Strings& list) {
    read_list(file, node[key], fmt::format("`{}` of {}", key, language.key), is_command, list);
  };
  for (const auto& [key, list] : {std::pair("locate", &language.locate),
                                  {"identify", &language.identify},
                                  {"reads", &language.reads},
                                  {"build", &language.build},
                                  {"run", &language.run},
                                  {"generate", &language.generate}}) {
    read(key, true, *list);
    if (node["package"] && !list->empty()) language.packaged.push_back(list->front());
  }
  read("extensions", true, language.extensions);
  read("environment", true, language.environment);
  read("variables", true, language.variables);
  read("unset", true, language.unset);
  read("out_of_memory", false, language.memory.signs);
  read("uncaught", false, language.uncaught);
  if (node["hints"]) check_mapping(file, node["hints"], "`hints`");
  for (const auto& hint : node["hints"]) language.hints[hint.first.Scalar()] = text_of(hint.second);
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

std::string Language::hint_for(const std::string& messages) const {
  Strings advice;
  for (const auto& [sign, hint] : hints) {
    if (contains(messages, sign)) add_once(advice, hint);
  }
  return join(advice, "\n");
}

std::string Language::surroundings() const {
  Strings state;
  for (const std::string& variable : variables) {
    state.push_back(judge::environment(variable.c_str()));
    for (const std::string& folder : split(state.back(), ":")) state.push_back(stamp(folder));
  }
  return digest(state);
}

Languages::Languages(const std::vector<fs::path>& files) {
  for (const fs::path& file : files) {
    for (const auto& item : read_yaml(file)) {
      const std::string key = item.first.Scalar();
      const auto known = std::find_if(all_.begin(), all_.end(), [&](const Language& each) {
        return each.key == key || lower_case(each.name) == lower_case(key);
      });
      Language language = known == all_.end() ? Language{key, key} : *known;
      if (known != all_.end()) all_.erase(known);
      read_language(file, item.second, language, remarks);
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

const Language& Languages::cpp() const { return *std::ranges::find(all_, "cpp", &Language::key); }

Strings Languages::all(Strings Language::*list) const {
  Strings names;
  for (const Language& language : all_) append(names, language.*list);
  return names;
}

Strings Languages::environment() const {
  static const std::string locale = utf8_locale();
  Strings changes = all(&Language::unset);
  append(changes, {"LC_*", "LANGUAGE", "LC_ALL=" + locale, "LANG=" + locale, "ONLINE_JUDGE=true"});
  return changes;
}

std::string Languages::listed() const {
  Strings names;
  for (const Language& language : all_)
    names.push_back(fmt::format("{} ({})", language.name, language.extensions[0]));
  return join(names, ", ");
}

}  // namespace judge
