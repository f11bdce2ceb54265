#include "messages.hpp"

#include <nlohmann/json.hpp>

namespace explain {

Language language = Language::en;

const char* const kMessages =
#include "messages.inc"
    ;

Language language_of_locale() {
  for (const char* name : {"LC_ALL", "LC_MESSAGES", "LANG"}) {
    const std::string_view value = std::getenv(name) ? std::getenv(name) : "";
    if (!value.empty()) return value.starts_with("zh") ? Language::zh : Language::en;
  }
  return Language::en;
}

std::string message(const std::string& key) {
  static const nlohmann::json table = nlohmann::json::parse(kMessages);
  return table.at(key).at(static_cast<size_t>(language));
}

}  // namespace explain
