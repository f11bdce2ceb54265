// Properties over words. Each runs on every small input and on seeded random ones; a failure is
// shrunk by rapidcheck, also when the snippet crashes or never returns.
#pragma once
#include <gtest/gtest.h>

#include <functional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

using Word = std::string;
using Ints = std::vector<int>;

// 1, unless SEED is set.
unsigned seed();

void for_all_words(const std::function<void(const Word& word)>& property);
void for_all_pairs(const std::function<void(const Word& text, const Word& pattern)>& property);

// For one input so large that a quadratic method would never end on it.
void on_a_huge_input(const std::function<void()>& check);

[[noreturn]] void fail_unequal(const char* what, const std::string& actual,
                               const std::string& expected);

template <class Actual, class Expected>
void require_equal(const char* what, const Actual& actual, const Expected& expected) {
  if (actual == expected) return;
  fail_unequal(what, testing::PrintToString(actual), testing::PrintToString(expected));
}
#define SAME(actual, expected) require_equal(#actual, (actual), (expected))
#define HOLDS(condition) require_equal(#condition, static_cast<bool>(condition), true)

// The message of the exception, or nothing.
inline std::string thrown_by(const std::function<void()>& call) {
  try {
    call();
  } catch (const std::exception& failure) {
    return failure.what();
  }
  return "";
}

// An element with no default constructor and no order, which counts its comparisons. As in a
// textbook, a pair that is compared twice in a row counts once.
struct Token {
  Token(char letter, long* counter) : value(letter), count(counter) {}
  bool operator==(const Token& other) const {
    if (count != other.count && std::exchange(last, &other) != &other)
      ++*(count ? count : other.count);
    return value == other.value;
  }
  char value;
  long* count;
  mutable const Token* last = nullptr;
};

// Give a counter to the text alone, and it counts text elements against pattern elements.
inline std::vector<Token> tokens(const Word& word, long* counter = nullptr) {
  std::vector<Token> result;
  result.reserve(word.size());
  for (const char letter : word) result.emplace_back(letter, counter);
  return result;
}

// Keeps the order of bytes. All values share their low byte, and differ only above 32 bits.
inline std::vector<long long> wide(const Word& word) {
  std::vector<long long> result;
  result.reserve(word.size());
  for (const unsigned char letter : word) result.push_back((letter - 98LL) * (1LL << 40));
  return result;
}
