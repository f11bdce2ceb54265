// Reads an input by its problem's rules, and notes which of their bounds it reaches.
#pragma once
#include <bits/stdc++.h>

namespace limits {

inline void require(bool holds, const char* rule) {
  if (!holds) throw std::invalid_argument(rule);
}

using Letters = bool (*)(char);
inline bool lower(char c) { return c >= 'a' && c <= 'z'; }
inline bool upper(char c) { return c >= 'A' && c <= 'Z'; }
inline bool alphanumeric(char c) { return lower(c) || upper(c) || (c >= '0' && c <= '9'); }
inline bool visible(char c) { return c > ' ' && c <= '~'; }
inline bool printable(char c) { return c >= ' ' && c <= '~'; }
inline bool wild(char c) { return lower(c) || c == '*'; }
inline bool is_key(char c) { return lower(c) || c == 'B' || c == 'P'; }

constexpr long long kUnbounded = LLONG_MAX;

// Each bound that some case must reach, and whether this input does.
using Bounds = std::map<std::string, bool>;

// Each method takes a name for what it reads, and the text that must follow it.
class Reader {
 public:
  explicit Reader(std::string_view input) : rest(input) {}

  bool takes(std::string_view text) {
    if (rest.substr(0, text.size()) != text) return false;
    rest.remove_prefix(text.size());
    return true;
  }
  void expect(std::string_view text) { require(takes(text), "a letter or a separator is wrong"); }

  // For a length, a count or a number that is already known.
  void within(std::string_view name, long long value, long long least, long long most) {
    require(value >= least && value <= most, "a length or a number is out of range");
    Field& field = fields_[name];
    field.has_least |= value == least;
    field.has_most |= value == most || most == kUnbounded;
  }

  std::string word(std::string_view name, long long least, long long most, Letters letters = lower,
                   const char* then = "\n") {
    std::string found(rest.begin(), std::find_if_not(rest.begin(), rest.end(), letters));
    rest.remove_prefix(found.size());
    expect(then);
    within(name, static_cast<long long>(found.size()), least, most);
    Field& field = fields_[name];
    field.letters = letters;
    for (const char letter : found) field.seen[letter] = true;
    return found;
  }
  void quoted(std::string_view name, int least, int most, const char* then = "\"\n") {
    expect("\"");
    word(name, least, most, lower, then);
  }

  long long number(std::string_view name, long long least, long long most,
                   const char* then = "\n") {
    long long value = 0;
    const auto [stop, error] = std::from_chars(rest.begin(), rest.end(), value);
    require(error == std::errc(), "a number is missing");
    rest.remove_prefix(stop - rest.begin());
    expect(then);
    within(name, value, least, most);
    return value;
  }
  // A number that a solution compares as it would a letter.
  long long value(std::string_view name, long long least, long long most, const char* then) {
    const long long value = number(name, least, most, then);
    Field& field = fields_[name];
    field.least_value = least;
    if (value >= -2 && value <= 0) field.seen[-value] = true;
    std::optional<long long>& first = field.by_low_byte[value & 255];
    field.has_twins |= first && first != value;
    first = value;
    return value;
  }
  std::vector<long long> values(std::string_view name, long long count, int least, int most) {
    std::vector<long long> all(count);
    for (long long i = 0; i < count; ++i)
      all[i] = value(name, least, most, i + 1 < count ? " " : "\n");
    return all;
  }
  void distinct(std::string_view name, long long count, int least, int most) {
    std::vector<long long> all = values(name, count, least, most);
    std::sort(all.begin(), all.end());
    require(std::adjacent_find(all.begin(), all.end()) == all.end(), "a number repeats");
  }

  Bounds bounds() const {
    Bounds all;
    for (const auto& [name, field] : fields_) {
      const std::string start = std::string(name) + (field.letters ? " has " : " is ");
      all[start + (field.letters ? "its least length" : "least")] = field.has_least;
      all[start + (field.letters ? "its greatest length" : "greatest")] = field.has_most;
      for (char letter = ' '; field.letters && letter <= '~'; ++letter) {
        if (field.letters(letter)) all[start + "the letter " + letter + "."] = field.seen[letter];
      }
      if (!field.least_value) continue;
      all[start + "equal to another in its low 8 bits"] = field.has_twins;
      for (long long value = std::max(*field.least_value, -2LL); value <= 0; ++value)
        all[start + std::to_string(value)] = field.seen[-value];
    }
    return all;
  }

  std::string_view rest;

 private:
  struct Field {
    bool has_least = false, has_most = false, has_twins = false;
    Letters letters = nullptr;             // of a word
    std::optional<long long> least_value;  // of a value
    std::array<bool, 128> seen{};          // letters, or the values 0, -1 and -2
    std::array<std::optional<long long>, 256> by_low_byte{};
  };
  std::map<std::string_view, Field> fields_;
};

}  // namespace limits
