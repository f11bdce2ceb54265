// Texts and patterns of different element types. A wide letter may share its low byte with another.
#include <set>

#include "aho_corasick.hpp"
#include "automaton.hpp"
#include "borders.hpp"
#include "boyer_moore.hpp"
#include "brute_force.hpp"
#include "fast_find.hpp"
#include "find_all.hpp"
#include "manacher.hpp"
#include "matcher.hpp"
#include "min_rotation.hpp"
#include "naive.hpp"
#include "next_minus_one.hpp"
#include "next_prefix.hpp"
#include "next_shifted.hpp"
#include "nextval.hpp"
#include "property.hpp"
#include "rabin_karp.hpp"
#include "rotation.hpp"
#include "substring_hash.hpp"
#include "suffix_array.hpp"
#include "suffix_automaton.hpp"
#include "z_function.hpp"

namespace {

// The same values as the chars, but that b becomes a number that narrows to a.
template <class Number>
std::vector<Number> disguised(const Word& word) {
  std::vector<Number> numbers(word.begin(), word.end());
  std::replace(numbers.begin(), numbers.end(), Number{'b'},
               static_cast<Number>('a' + (1LL << 4 * sizeof(Number))));
  return numbers;
}

// `plain_text` and `plain_pattern` are equal in just the places where the others are.
void searches_agree(const auto& text, const auto& pattern, const Word& plain_text,
                    const Word& plain_pattern) {
  const Ints starts = naive::starts(plain_text, plain_pattern);
  const int first = starts.empty() ? -1 : starts[0];
  SAME(kmp::find_all(text, pattern), starts);
  SAME(kmp::boyer_moore_find_all(text, pattern), starts);
  SAME(kmp::rabin_karp_find_all(text, pattern), starts);
  SAME(kmp::AhoCorasick<>(std::vector(1, pattern)).find_all(text).at(0), starts);
  SAME((Ints{kmp::brute_force_find(text, pattern), kmp::find_with_prefix(text, pattern),
             kmp::find_with_shifted(text, pattern), kmp::find_with_minus_one(text, pattern),
             kmp::find_with_nextval(text, pattern)}),
       Ints(5, first));
  kmp::Matcher<char> matcher(pattern);
  long matches = matcher.at_match();
  for (const auto letter : text) matches += matcher.feed(letter);
  SAME(matches, std::ssize(starts));
  const int size = naive::size(plain_pattern),
            common = plain_text.empty() ? 0 : kmp::common_prefixes(text, pattern)[0];
  SAME(common == size, first == 0);
  SAME(
      kmp::is_rotation(text, pattern),
      naive::size(plain_text) == size && naive::first(plain_text + plain_text, plain_pattern) >= 0);
  if (size <= naive::size(plain_text))
    SAME(kmp::SubstringHash(text).hash(0, size) == kmp::SubstringHash(pattern).hash(0, size),
         first == 0);
}

TEST(MixedTypes, ASearchComparesValues) {
  for_all_pairs([](const Word& long_text, const Word& pattern) {
    const Word text = long_text.substr(0, 40);
    Word other_text = text, other_pattern = pattern;
    for (Word* word : {&other_text, &other_pattern})
      std::replace(word->begin(), word->end(), 'b', '?');
    searches_agree(disguised<long long>(text), pattern, other_text, pattern);
    searches_agree(text, disguised<short>(pattern), text, other_pattern);
    SAME(kmp::fast_find_all(std::vector<unsigned char>(text.begin(), text.end()), pattern),
         naive::starts(text, pattern));
  });
}

// The tests of each snippet hold its results on strings to the definition.
TEST(MixedTypes, WideLettersGiveWhatBytesGive) {
  for_all_words([](const Word& word) {
    const std::vector<long long> numbers = wide(word);
    SAME(kmp::prefix_counts(numbers), kmp::prefix_counts(word));
    SAME(kmp::min_rotation(numbers), kmp::min_rotation(word));
    SAME(kmp::manacher(numbers), kmp::manacher(word));
    SAME(kmp::suffix_array(numbers), kmp::suffix_array(word));
    SAME(kmp::SuffixAutomaton<long long>(numbers).distinct, kmp::SuffixAutomaton<>(word).distinct);
  });
}

template <class Number>
void bytes_are_the_same_signed_or_not(const Word& text, const Word& pattern) {
  const Ints starts = naive::starts(text, pattern);
  const std::vector<unsigned char> bytes(text.begin(), text.end());
  const kmp::AhoCorasick<Number> automaton(std::vector<Word>{pattern});
  for (const auto& numbers : {std::vector<Number>(bytes.begin(), bytes.end()),
                              std::vector<Number>(text.begin(), text.end())}) {
    // An unsigned type may make another number of a negative char.
    if (std::is_unsigned_v<Number> && !std::equal(bytes.begin(), bytes.end(), numbers.begin()))
      continue;
    SAME(automaton.find_all(numbers).at(0), starts);
    kmp::Matcher<Number> matcher(pattern);
    long matches = matcher.at_match();
    for (const Number number : numbers) matches += matcher.feed(number);
    SAME(matches, std::ssize(starts));
  }
}

template <class... Numbers>
void for_each_type(const Word& text, const Word& pattern) {
  (bytes_are_the_same_signed_or_not<Numbers>(text, pattern), ...);
}

TEST(MixedTypes, EveryIntegerTypeFindsBytes) {
  std::set<Word> passed;  // most words share their first letters
  for_all_words([&](const Word& word) {
    Word pattern = word.substr(0, 6);
    if (passed.contains(pattern)) return;
    std::replace(pattern.begin(), pattern.end(), 'b', '\xff');
    for_each_type<char, signed char, unsigned char, short, unsigned short, int, unsigned, long,
                  unsigned long, long long, unsigned long long, wchar_t, char8_t, char16_t,
                  char32_t>("\x80" + pattern + pattern, pattern);
    passed.insert(word.substr(0, 6));
  });
}

TEST(MixedTypes, TheHashAndTheSuffixAutomatonTakeValues) {
  const std::vector<signed char> negative{-1};
  const std::vector<unsigned char> positive{255};
  EXPECT_NE(kmp::SubstringHash(negative).hash(0, 1), kmp::SubstringHash(positive).hash(0, 1));
  EXPECT_EQ(kmp::SubstringHash(negative).hash(0, 1), kmp::SubstringHash(Ints{-1}).hash(0, 1));
  EXPECT_EQ(kmp::SuffixAutomaton<signed char>(negative).step(0, 255), -1);
  EXPECT_EQ(kmp::SuffixAutomaton<signed char>(negative).step(0, -1), 1);
}

TEST(MixedTypes, WhatCannotBeHeldIsRefused) {
  EXPECT_THROW(kmp::automaton(disguised<int>("b"), "a"), std::invalid_argument);
  EXPECT_THROW(kmp::SuffixAutomaton<>(disguised<int>("b")), std::invalid_argument);
  EXPECT_EQ(kmp::SuffixAutomaton<>("a").step(0, 'a' + 256), -1);
}

}  // namespace
