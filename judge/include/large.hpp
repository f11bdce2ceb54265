// For generators/large.cpp: named cases, and the words that hard cases are made of.
//
//   int main(int argc, char** argv) {
//     gen::Cases cases(argc, argv);
//     if (cases("random")) gen::lines({gen::random_word(1000000, "ab", 1), "abba"});
//   }
//
// Each function depends on its arguments alone, so no order of evaluation changes a case.
#pragma once
#include <bits/stdc++.h>

#include "random.hpp"

namespace gen {

// Whether a case is the one asked for. With no argument, lists each name instead.
// A name is listed as one word, so "all same" becomes all-same.
class Cases {
 public:
  Cases(int argc, char** argv) : wanted_(argc > 1 ? argv[1] : "") {}
  bool operator()(const char* title) const {
    std::string name = title;
    std::replace_if(
        name.begin(), name.end(), [](unsigned char c) { return std::isspace(c); }, '-');
    if (*wanted_ == '\0') std::puts(name.c_str());
    return name == wanted_;
  }

 private:
  const char* wanted_;
};

const char* const kLower = "abcdefghijklmnopqrstuvwxyz";

inline void lines(std::initializer_list<std::string> items) {
  for (const std::string& item : items) std::cout << item << '\n';
}

// As LeetCode's strings; the items must need no escapes.
inline void quoted_lines(std::initializer_list<std::string> items) {
  for (const std::string& item : items) std::cout << '"' << item << "\"\n";
}

// The first `size` letters of unit, unit, unit, ...
inline std::string repeated(int size, const std::string& unit) {
  std::string word(size, ' ');
  for (int i = 0; i < size; ++i) word[i] = unit[i % unit.size()];
  return word;
}

// All letters[0], but for letters[1] at `odd`.
inline std::string all_but_one(int size, int odd, const char* letters = "ab") {
  std::string word(size, letters[0]);
  word.at(odd) = letters[1];
  return word;
}

inline std::string random_word(int size, const std::string& letters, unsigned seed) {
  Random random(seed);
  std::string word(size, ' ');
  for (char& letter : word) letter = letters[random.below(letters.size())];
  return word;
}

// abaababa...: the word with the longest chains of borders.
inline std::string fibonacci(int size, const char* letters = "ab") {
  std::string word(letters, 2);
  for (size_t previous = 1; static_cast<int>(word.size()) < size;) {
    const size_t current = word.size();
    word += word.substr(0, previous);
    previous = current;
  }
  return word.substr(0, size);
}

// abbabaab...: collides with its complement under every polynomial hash modulo 2^64.
inline std::string thue_morse(int size, const char* letters = "ab") {
  std::string word(size, ' ');
  for (int i = 0; i < size; ++i) word[i] = letters[std::bitset<32>(i).count() % 2];
  return word;
}

}  // namespace gen
