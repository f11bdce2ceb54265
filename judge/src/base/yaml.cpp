#include "base/yaml.hpp"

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
std::string with_plain_spaces(std::string_view text) {
  constexpr std::string_view kNoBreak = "\xC2\xA0";
  std::string plain;
  bool layout = true;
  while (!text.empty()) {
    const bool swap = layout && text.starts_with(kNoBreak);
    plain += swap ? ' ' : text[0];
    text.remove_prefix(swap ? kNoBreak.size() : 1);
    const char last = plain.back();
    layout = last == '\n' || last == ':' || (layout && (last == ' ' || last == '-'));
  }
  return plain;
}

}  // namespace

// Tools differ on which of two equal keys wins, so neither is guessed.
void check_mapping(const fs::path& file, const YAML::Node& node, const std::string& what) {
  if (!node.IsMap() && !node.IsNull())
    throw Error("{}: {} must be `key: value` lines", shown(file), what);
  std::set<std::string> seen;
  for (const auto& item : node) {
    if (!seen.insert(item.first.Scalar()).second)
      throw Error("{}: `{}` stands twice; keep one", shown(file), item.first.Scalar());
  }
}

YAML::Node read_yaml(const fs::path& file) {
  try {
    YAML::Node root = YAML::Load(with_plain_spaces(read_text(file, kLargestYaml)));
    int budget = kMostYamlValues;
    check_shape(file, root, 0, budget);
    check_mapping(file, root, "the file");
    return root.IsNull() ? YAML::Node(YAML::NodeType::Map) : root;
  } catch (const YAML::Exception& error) {
    throw Error("{}:{}: {}; write valid YAML, indented with spaces and nested at most {} deep",
                shown(file), error.mark.line + 1, error.msg, kDeepestYaml);
  }
}

void check_keys(const fs::path& file, const YAML::Node& node, std::string_view decisive,
                std::string_view harmless, Strings& notes) {
  for (const auto& item : node) {
    const std::string key = item.first.Scalar();
    if (is_among(key, decisive) || is_among(key, harmless)) continue;
    for (const std::string& meant : split(decisive)) {
      if (is_slip(key, meant))
        throw Error("{}: unknown key `{}`; did you mean `{}`?", shown(file), key, meant);
    }
    add_once(notes, fmt::format("{}: the key `{}` is unknown, and was not used", shown(file), key));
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
