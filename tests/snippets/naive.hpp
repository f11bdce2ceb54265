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

inline std::string rotated(const std::string& word, int by) {
  return word.substr(by) + word.substr(0, by);
}

}  // namespace naive
