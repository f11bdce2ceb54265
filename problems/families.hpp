// Families of words and searches, each aimed at a kind of bug. Stress draws them at random, and
// hard_cases.hpp makes cases of them. `letters` has at least three letters, written a, b and c
// here.
#pragma once
#include "large.hpp"
#include "words.hpp"

namespace gen {

// A word of units, each some a's and another letter: aab aab aab. When one a too many follows,
// every border of whole units fails, and only a short one goes on. Whatever gives up early loses
// it.
struct Chain {
  std::string units, head;  // the head is a unit's a's

  Chain(const std::string& ends, int heads, char letter) : head(heads, letter) {
    for (const char end : ends) units += head + end;
  }
  std::string word() const { return units + head + head[0]; }
  Search in_search(char end) const { return hiding(units + head + end); }
  // `other` is no unit's end.
  Search in_table(char other) const { return hiding(word() + other); }
  Search hiding(const std::string& pattern) const { return {units + head[0] + pattern, pattern}; }
};

// A run of one letter, a flaw, and the run again with the flaw in place of its first letters.
// Whatever stops falling back too soon takes the second run for a whole one.
struct Run {
  std::string letters, flaw;

  Search in_search(char end) const { return spoiling(letters + end); }
  Search in_table(char end) const { return spoiling(letters + flaw + end); }
  Search spoiling(const std::string& pattern) const {
    return {letters + flaw + pattern.substr(flaw.size()), pattern};
  }
};

// The ends of at most `count` units that even nextval must try one by one.
inline std::string alternating_ends(int count, const char* two) {
  int size = 3;
  for (int before = 2; size + before - 2 <= count; before = size - before) size += before;
  return fibonacci(size - 2, two);
}

inline Chain any_chain(Random& random, int size, const std::string& letters) {
  const int heads = 1 + static_cast<int>(random.below(random.below(4) ? 2 : 1 + size / 2)),
            count = std::max(1, size / (heads + 1));
  const std::string two = letters.substr(1, 2);
  return {random.below(2) ? std::string(count, two[0]) : alternating_ends(count, two.c_str()),
          heads, letters[0]};
}

// A palindrome that is found, reading backwards, only after falling back through every unit.
inline std::string mirrored_chain(int units) {
  return repeated(3 * units + 2, "abb") + repeated(3 * units - 2, "abb");
}

// Nearly a word twice, but the second copy starts with a flaw, as in a Run.
inline std::string spoilt_square(int run) {
  const std::string word = all_but_one(2 * run + 1, run);
  return word + 'c' + word.substr(1);
}

// abacabad..., with any letters between the copies. Each border is followed by a letter of its own.
inline std::string ruler_word(Random& random, int size, const std::string& letters) {
  std::string word(1, letters[0]);
  while (static_cast<int>(word.size()) < size) word += letters[random.below(letters.size())] + word;
  return word.substr(0, size) + letters[random.below(letters.size())];
}

// Short words of every shape. Nested ones show bugs in a table, and plain random ones most others.
inline std::string varied_word(Random& random, int size, const std::string& letters) {
  const auto style = random.below(8);
  const auto seed = static_cast<unsigned>(random.below(1U << 30));
  if (style < 3) return random_word(size, letters.substr(0, style == 0 ? letters.size() : 2), seed);
  if (style == 3) return any_chain(random, size, letters).word();
  if (style == 4 && random.below(2))
    return repeated(size, random_word(2 + seed % 3, letters.substr(0, 2), seed));
  if (style == 4) return turned(random, nested_palindrome(random, size, letters));
  const std::string word = nested_word(random, size, letters);
  return style == 5 ? turned(random, word) : word;
}

// One piece of text, so that a bug has no second chance to find the pattern.
inline Search varied_search(Random& random, int size, const std::string& letters) {
  const auto style = random.below(9);
  if (style == 8) {  // with the flaw ac, the letters add up as bb does
    const Run run{std::string(size + 1, letters[1]),
                  letters.substr(0, 1) + letters.substr(2, random.below(2))};
    return random.below(2) ? run.in_search(letters[2]) : run.in_table(letters[2]);
  }
  if (style < 2) {
    const Chain chain = any_chain(random, size, letters);
    return style == 0 ? chain.in_search(letters[1]) : chain.in_table(letters.back());
  }
  const std::string pattern =
      random.below(4) ? varied_word(random, size, letters) : ruler_word(random, size, letters);
  if (style == 2) return {varied_word(random, size, letters), pattern};
  const std::string text =
      style < 5 ? near_miss(random, pattern, letters) : hidden_match(random, pattern);
  return {text.empty() ? pattern : text, pattern};
}

// Two words, of which one is a rotation of the other if the text ends in the pattern.
inline Search as_rotation(const Search& search, char separator) {
  std::string text = search.text;
  const size_t size = search.pattern.size();
  if (text.size() < size) text.insert(0, size - text.size(), separator);
  return {text + separator, search.pattern + separator + text.substr(0, text.size() - size)};
}

// For stress. They shrink as any word does.
inline std::string stress_word(Source& source, int longest, const std::string& letters) {
  Random& random = source.random();
  const int size = small_size(random, 1, longest);
  return source.word(
      1, longest, letters,
      random.below(2) ? nested_word(random, size, letters) : varied_word(random, size, letters));
}

inline Search stress_search(Source& source, int longest, const std::string& letters) {
  Random& random = source.random();
  // Both ways make the same calls of `source`, so a failure of either shrinks alike.
  if (random.below(3) > 0) return search(source, longest, letters);
  const Search wanted = varied_search(random, small_size(random, 1, longest), letters);
  const std::string pattern = source.word(1, longest, letters, wanted.pattern);
  return {source.word(1, 10 * longest, letters, wanted.text), pattern};
}

// The text, the number of patterns and then the patterns, one on each line.
inline void print_stress_patterns(Source& source) {
  const Search search = stress_search(source, 20, "abz");
  std::vector<std::string> patterns{search.pattern};
  for (int i = 0; source.another(i, 0, 7); ++i) {
    const std::string rest = search.text.substr(source.random().below(search.text.size()));
    patterns.push_back(source.word(1, 9, "abz", rest.substr(0, 1 + source.random().below(9))));
  }
  std::cout << search.text << '\n' << patterns.size() << '\n';
  for (const std::string& pattern : patterns) std::cout << pattern << '\n';
}

}  // namespace gen
