// Oracles, written straight from the definitions.
#pragma once
#include <string>
#include <vector>

namespace naive {

inline int size(const std::string& word) { return static_cast<int>(word.size()); }

inline std::vector<int> starts(const std::string& text, const std::string& pattern) {
  std::vector<int> found;
  for (int start = 0; start + size(pattern) <= size(text); ++start) {
    if (text.compare(start, pattern.size(), pattern) == 0) found.push_back(start);
  }
  return found;
}

inline int first(const std::string& text, const std::string& pattern) {
  const std::vector<int> found = starts(text, pattern);
  return found.empty() ? -1 : found[0];
}

// Ascending, the empty border included.
inline std::vector<int> borders(const std::string& word) {
  std::vector<int> found;
  for (int length = 0; length < size(word); ++length) {
    if (word.compare(0, length, word, size(word) - length) == 0) found.push_back(length);
  }
  return found;
}

// The starts at which `same(piece of the text, pattern)` holds.
template <class Same>
std::vector<int> starts_by(const std::string& text, const std::string& pattern, Same same) {
  std::vector<int> found;
  for (int start = 0; start + size(pattern) <= size(text); ++start) {
    if (same(text.substr(start, pattern.size()), pattern)) found.push_back(start);
  }
  return found;
}

inline bool same_shape(const std::string& one, const std::string& other) {
  for (int i = 0; i < size(one); ++i) {
    for (int j = 0; j < size(one); ++j) {
      if ((one[i] < one[j]) != (other[i] < other[j])) return false;
    }
  }
  return true;
}

// With c as the wildcard.
inline bool same_but_for_c(const std::string& one, const std::string& other) {
  for (int i = 0; i < size(one); ++i) {
    if (one[i] != other[i] && one[i] != 'c' && other[i] != 'c') return false;
  }
  return true;
}

inline bool is_palindrome(const std::string& word) {
  return word == std::string(word.rbegin(), word.rend());
}

inline std::string rotated(const std::string& word, int by) {
  return word.substr(by) + word.substr(0, by);
}

}  // namespace naive
