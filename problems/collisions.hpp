// Words that collide under the polynomial hashes that people type, in each form that a problem
// compares. They hold for rising and for falling powers. Their letters are c to y.
#pragma once
#include "large.hpp"

namespace gen {

struct Collision {
  long long base, modulus;
  const char* same;    // with falling powers, it has the hash of kPlain
  const char* mirror;  // it is no palindrome, but has the hash of its mirror image
  const char* blocks;  // of the chain: the first for falling powers, and the second for rising ones
};

const Collision kCollisions[] = {
#include "collisions.inc"
};

const char* const kPlain = "nnnnnnnnnnnnnnnn";

inline std::string mirrored(const std::string& word) { return {word.rbegin(), word.rend()}; }

// In the alphabet that starts with `first`.
inline std::string from(char first, std::string word) {
  for (char& letter : word) letter = static_cast<char>(letter - 'a' + first);
  return word;
}

// Where one input can attack only one hash, the cases attack these.
inline std::vector<Collision> popular_collisions() {
  const std::set<std::pair<long long, long long>> popular{{10, 1000000007}, {26, 1LL << 32},
                                                          {31, 1000000007}, {131, 998244353},
                                                          {257, 1000003},   {13331, 1000000009}};
  std::vector<Collision> found;
  for (const Collision& each : kCollisions) {
    if (popular.count({each.base, each.modulus})) found.push_back(each);
  }
  return found;
}

inline std::string name_of(const Collision& each) {
  return "hash-" + std::to_string(each.base) + "-modulo-" + std::to_string(each.modulus);
}

// For each hash, a word that has the hash of kPlain and comes after it in a dictionary.
inline std::vector<std::string> false_matches() {
  std::vector<std::string> words;
  for (const Collision& each : kCollisions) {
    for (std::string word : {std::string(each.same), mirrored(each.same)}) {
      if (word < kPlain) {
        for (char& letter : word) letter = static_cast<char>(2 * 'n' - letter);
      }
      words.push_back(word);
    }
  }
  return words;
}

// A text in which each hash finds kPlain too early.
inline std::string text_of_false_matches() {
  std::string text;
  for (const std::string& word : false_matches()) text += word;
  return text + 'z' + kPlain;
}

// Under each hash, some prefix equals the run of n at the end.
inline std::string false_borders() {
  std::string chain(32, 'n');
  for (const Collision& each : kCollisions) chain += each.blocks;
  return chain + 'z' + std::string(chain.size(), 'n');
}

// Its longest palindrome has 15 letters, and each hash finds one of 16.
inline std::string false_palindromes() {
  std::string word(15, 'a');
  for (const Collision& each : kCollisions) word += std::string("bz") + each.mirror;
  return word;
}

// It starts and ends with its smallest piece of 80 letters. Under each hash, another piece equals
// that one, and then goes on with a smaller letter. So a bisection for a common prefix goes too
// far.
inline std::string false_prefixes() {
  const std::string rest = random_word(62, "cdefgh", 1), first = std::string("aa") + kPlain + rest;
  std::string word = first + 'z';
  for (const std::string& other : false_matches())
    word.append("aa").append(other).append(rest) += 'b';
  return word + first;
}

// Each hash has its own two pieces of 80 letters, which stand side by side as in a square. The
// second is the greater, but goes on with the smaller letter.
inline std::string false_squares() {
  std::string word;
  for (const std::string& other : false_matches()) {
    const auto seed = static_cast<unsigned>(word.size());
    const std::string start = 'z' + random_word(3, kLower, seed),
                      rest = random_word(60, kLower, seed + 1);
    word.append(start).append(kPlain).append(rest).append(start).append(other).append(rest);
    word += 'a' + random_word(79, kLower, seed + 2);
  }
  return word;
}

}  // namespace gen
