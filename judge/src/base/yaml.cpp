#include "base/yaml.hpp"

#include <algorithm>
#include <set>

#include "base/decode.hpp"
#include "base/strings.hpp"

namespace judge {
namespace {

constexpr std::int64_t kLargestYaml = 64 << 10;
constexpr int kDeepestYaml = 32, kMostYamlValues = 20000;

// Aliases count each time they are used, so that a small file cannot stand for a huge one.
void check_shape(const fs::path& file, const YAML::Node& node, int depth, int& budget) {
  if (depth > kDeepestYaml || --budget < 0) {
    throw Error("{} is nested over {} deep or has over {} values; simplify it", shown(file),
                kDeepestYaml, kMostYamlValues);
  }
  for (const auto& item : node)
    check_shape(file, node.IsMap() ? item.second : YAML::Node(item), depth + 1, budget);
}

// YAML that was copied from a web page has no-break spaces in its indents and after its colons.
std::string with_plain_layout(std::string_view text) {
  constexpr std::string_view kNoBreak = "\xC2\xA0";
  std::string plain;
  bool layout = true;
  char quote = 0;  // that the open string started with
  while (!text.empty()) {
    const bool swap = layout && text.starts_with(kNoBreak);
    const size_t size = quote == '"' && text[0] == '\\' ? 2 : 1;
    if (text[0] == quote || text[0] == '\n') {
      quote = 0;
    } else if (layout && (text[0] == '"' || text[0] == '\'')) {
      quote = text[0];
    }
    plain += swap ? " " : text.substr(0, size);
    text.remove_prefix(std::min(swap ? kNoBreak.size() : size, text.size()));
    const char last = quote ? quote : plain.back();
    layout = last == '\n' || last == ':' || (layout && (last == ' ' || last == '-'));
  }
  return plain;
}

// With the keys inside its value.
std::string keys_from(const std::string& key, const YAML::Node& value) {
  std::string keys = key;
  for (const auto& item : value)
    keys +=
        " " + (value.IsMap() ? keys_from(item.first.Scalar(), item.second) : keys_from("", item));
  return keys;
}

void name_key(const fs::path& file, const std::string& key, const YAML::Node& value,
              Remarks& remarks) {
  remarks.doubt_or_note(speaks_of_judging(keys_from(key, value)),
                        fmt::format("{}: the key `{}` was not read", shown(file), key),
                        "correct that key and its indentation, or delete it");
}

// A setting that is indented too far ends up inside its harmless neighbour.
void check_inside(const fs::path& file, const YAML::Node& node, const std::string& path,
                  std::string_view harmless, Remarks& remarks) {
  for (const auto& item : node) {
    const std::string key = node.IsMap() ? item.first.Scalar() : "";
    const bool language_code = key.substr(0, key.find('-')).size() <= 3;
    if (!language_code && !is_among(key, harmless))
      name_key(file, fmt::format("{}.{}", path, key), item.second, remarks);
    check_inside(file, node.IsMap() ? item.second : YAML::Node(item), path, harmless, remarks);
  }
}

}  // namespace

// Tools differ on which of two equal keys wins, so neither is guessed.
void check_mapping(const fs::path& file, const YAML::Node& node, const std::string& what) {
  if (!node.IsMap() && !node.IsNull())
    throw Error("{}: {} must be `key: value` lines", shown(file), what);
  std::set<std::string> seen;
  for (const auto& item : node) {
    if (!seen.insert(item.first.Scalar()).second)
      throw Error("{}: `{}` appears twice; keep one", shown(file), item.first.Scalar());
  }
}

YAML::Node read_yaml(const fs::path& file,
                     const std::function<std::string(const std::string&)>& edit) {
  const std::string text = with_plain_layout(read_text(file, kLargestYaml));
  try {
    YAML::Node root;
    for (const YAML::Node& document : YAML::LoadAll(edit ? edit(text) : text)) {
      if (!root.IsNull() && !document.IsNull())
        throw Error("{} goes on after a `---` line; remove that line", shown(file));
      if (!document.IsNull()) root = document;
    }
    int budget = kMostYamlValues;
    check_shape(file, root, 0, budget);
    check_mapping(file, root, "the file");
    return root.IsNull() ? YAML::Node(YAML::NodeType::Map) : root;
  } catch (const YAML::Exception& error) {
    throw Error("{}:{}: {}; write valid YAML, indented with spaces and nested at most {} deep",
                shown(file), error.mark.line + 1, error.msg, kDeepestYaml);
  }
}

YAML::Node read_ini(const fs::path& file) {
  YAML::Node root(YAML::NodeType::Map);
  for (const std::string& line :
       split(replaced(read_text(file, kLargestYaml), "\u00a0", " "), "\n")) {
    const Strings parts = split(line.substr(0, line.find_first_of("#;[")), " \t=:'\"");
    if (parts.empty()) continue;
    if (root[parts[0]]) throw Error("{}: `{}` appears twice; keep one", shown(file), parts[0]);
    root[parts[0]] = join({parts.begin() + 1, parts.end()}, " ");
  }
  return root;
}

bool speaks_of_judging(const std::string& text) {
  const std::string lower = lower_case(text);
  return std::ranges::any_of(split("limit memory checker validat interact grader toleran precision "
                                   "sensitive compar subtask testcase testdata"),
                             [&](const std::string& stem) { return contains(lower, stem); }) ||
         std::ranges::any_of(split(lower, " \t\n_-.,:=<>{}[]\"'"), [](const std::string& word) {
           return is_among(word,
                           "time timeout tl ml mem spj eps case cases tests input output answer "
                           "function method order filename compile flags");
         });
}

void check_keys(const fs::path& file, const YAML::Node& node, std::string_view decisive,
                std::string_view harmless, Remarks& remarks) {
  for (const auto& item : node) {
    const std::string key = item.first.Scalar();
    if (is_among(key, harmless)) check_inside(file, item.second, key, harmless, remarks);
    if (is_among(key, decisive) || is_among(key, harmless)) continue;
    for (const std::string& meant : split(decisive)) {
      if (is_typo(key, meant))
        throw Error("{}: unknown key `{}`; did you mean `{}`?", shown(file), key, meant);
    }
    name_key(file, key, item.second, remarks);
  }
}

Strings words(const YAML::Node& node) {
  if (!node || node.IsScalar()) return node ? split(node.Scalar()) : Strings{};
  Strings list;
  for (const auto& item : node) list.push_back(node.IsMap() ? item.first.Scalar() : item.Scalar());
  return list;
}

std::string text_of(const YAML::Node& node) {
  return node && node.IsScalar() ? node.Scalar() : join(words(node), " ");
}

double positive(const fs::path& file, const std::string& what, const std::string& text,
                double most) {
  const std::optional<double> value = parse_number(text);
  if (!value || *value <= 0 || *value > most) {
    throw Error("{}: {} is '{}'; write a number above 0 and up to {:g}, with no unit", shown(file),
                what, text, most);
  }
  return *value;
}

}  // namespace judge
