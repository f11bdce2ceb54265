// Everything that kmp-explain and its page say is in messages.json, in English and in Chinese.
#pragma once
#include <fmt/format.h>

#include <string>

namespace explain {

enum class Language { en, zh };
extern Language language;

// Chinese if the user's locale is.
Language language_of_locale();

std::string message(const std::string& key);

template <class... Values>
std::string say(const std::string& key, const Values&... values) {
  return fmt::format(fmt::runtime(message(key)), values...);
}

// The whole table, as JSON.
extern const char* const kMessages;

}  // namespace explain
