// The generated cases that most problems share. The words are over the 26 letters from `first`.
#pragma once
#include "collisions.hpp"
#include "families.hpp"

namespace gen {

using Print = std::function<void(std::initializer_list<std::string>)>;

inline std::string letters_between(char first, char last) {
  std::string letters(last - first + 1, ' ');
  std::iota(letters.begin(), letters.end(), first);
  return letters;
}

inline std::string alphabet_from(char first) {
  return letters_between(first, static_cast<char>(first + 25));
}

// Over 100 units, if `size` allows.
inline Chain long_chain(int size, int heads, char first) {
  return {std::string(std::min(150, size / (heads + 1) - 1), static_cast<char>(first + 1)), heads,
          first};
}

// Two words with the same hash modulo 2^64, whatever the base. They agree at both ends, where a
// bisection for their common prefix starts and stops. The first is the greater.
inline std::pair<std::string, std::string> twins(char first) {
  const std::string three = alphabet_from(first).substr(0, 3), rest(3000, three[2]);
  return {first + thue_morse(1024, std::string{three[2], three[1]}.c_str()) + rest,
          first + thue_morse(1024, three.c_str() + 1) + rest};
}

inline void hard_words(const Cases& cases, int size, char first, const Print& print) {
  const char two[] = {first, static_cast<char>(first + 1), '\0'};
  if (cases("shortest")) print({std::string(1, static_cast<char>(first + 25))});
  if (cases("one-letter")) print({std::string(size, first)});
  if (cases("near-miss")) print({all_but_one(size, size / 2 + 1, two)});
  if (cases("fibonacci")) print({fibonacci(size, two)});
  if (cases("periodic")) print({repeated(size, random_word(1000, two, 1))});
  if (cases("random")) print({random_word(size, alphabet_from(first), 2)});
  const Chain chain = long_chain(size / 2, 2, first);
  if (cases("long-chain")) print({chain.word()});
  if (cases("long-chain-twice")) print({chain.units + first + chain.units + first});
  // Read backwards, it falls back again and again to an entry that 8 bits cannot hold.
  if (cases("odd-letter-early")) print({all_but_one(1000, 300, two)});
  // Its halves, and it and its mirror image, have the same hash modulo 2^64.
  if (cases("thue-morse")) print({thue_morse(2048, two)});
  if (cases("twins")) print({twins(first).first + twins(first).second + two[1]});
}

// Where a window of what is known moves on too slowly, these take quadratic time.
inline void slow_words(const Cases& cases, int size, char first, const Print& print) {
  const char two[] = {first, static_cast<char>(first + 1), '\0'};
  if (cases("short-run-first")) print({all_but_one(size, size / 3, two)});
  if (cases("short-period")) print({first + repeated(size - 1, {first, first, two[1]})});
}

// Searches that need all of a table's capacity, over four letters. No word is longer than `size`.
inline void deep_searches(const Cases& cases, int size, char first, const Print& print) {
  const std::string letters = alphabet_from(first);
  const auto search = [&](const Search& each) { print({each.text, each.pattern}); };
  const Chain chain = long_chain(size / 2 - 2, 2, first);
  if (cases("long-chain-in-search")) search(chain.in_search(letters[1]));
  if (cases("long-chain-in-table")) search(chain.in_table(letters[3]));
  // The table falls back to a long border, and not to one near the start.
  if (cases("long-border-in-table")) search(Chain({letters[1]}, 31, first).in_table(letters[2]));
  const Run run{std::string(std::min(150, size / 2 - 2), first), {letters[2]}};
  if (cases("long-run-in-search")) search(run.in_search(letters[1]));
  if (cases("long-run-in-table")) search(run.in_table(letters[1]));
  const auto alternating = [&] {
    return Chain(alternating_ends(size / 4 - 2, letters.substr(1, 2).c_str()), 1, first);
  };
  if (cases("nextval-chain-in-search")) search(alternating().in_search(letters[1]));
  if (cases("nextval-chain-in-table")) search(alternating().in_table(letters[3]));
  // The match is found only through the table's last and largest entry.
  if (cases("last-entry"))
    print({all_but_one(size, size - 1, letters.c_str()),
           all_but_one(size - 1, size - 2, letters.c_str())});
  if (size >= 2048 && cases("same-hash"))
    print({thue_morse(2048, letters.c_str()),
           thue_morse(2048, std::string{letters[1], first}.c_str())});
}

// Every two letters side by side, but for the pattern. That comes last, after its own first letter.
inline std::string every_pair(const std::string& pattern) {
  std::string text;
  for (const char one : alphabet_from('a')) {
    for (const char other : alphabet_from('a')) {
      if (std::string{one, other} != pattern) text += {one, other, 'm'};
    }
  }
  return text + pattern[0] + pattern;
}

// Searches that vary the letters. No word is longer than 4500.
inline void letter_searches(const Cases& cases, char first, const Print& print) {
  const auto search = [&](const std::string& text, const std::string& pattern) {
    print({from(first, text), from(first, pattern)});
  };
  // A hash whose base is less than 26 finds a false match, with rising powers or with falling ones.
  // A table that forgets the first or the last letter loses the true one.
  for (const std::string pattern : {"ab", "ba", "za"}) {
    if (cases(("every-pair-with-" + pattern).c_str())) search(every_pair(pattern), pattern);
  }
  if (cases("popular-hashes")) search(text_of_false_matches(), kPlain);
  // If that letter glues the pattern to the text, a match seems to start before the text does.
  if (cases("first-letter-as-separator")) search("bab", "ab");
  if (cases("last-letter-as-separator")) search("bzb", "zb");
  if (cases("any-letter-as-separator")) {
    std::string text;
    for (const char letter : alphabet_from('a')) text += std::string("qr") + letter;
    search(text + "qr", "qr");
  }
  if (cases("whole-alphabet")) search(mirrored(kLower) + kLower, kLower);
}

// For a problem with many tests in one input, and any letters. Each letter is alone, is a
// separator, and is fallen back on.
inline void each_letter_searches(
    const std::string& letters,
    const std::function<void(const std::string&, const std::string&)>& print) {
  for (const char letter : letters) {
    const char other = letter == 'b' ? 'c' : 'b';
    print({letter, letter}, {letter});
    print({other, letter, other}, {letter, other});
    print({letter, letter, other}, {letter, other});
  }
}

// The shortest words, the most matches, and the last place for one.
inline void extreme_searches(const Cases& cases, int size, char first, const Print& print) {
  const std::string last = from(first, "z");
  if (cases("shortest")) print({last, last});
  if (cases("most-matches")) print({repeated(size, last), last});
  if (cases("only-the-last-letter")) print({std::string(size - 1, first) + last, last});
}

// A text, then a pattern.
inline void hard_pairs(const Cases& cases, int size, char first, const Print& print) {
  const char two[] = {first, static_cast<char>(first + 1), '\0'};
  const int half = size / 2;
  if (cases("one-letter")) print({std::string(size, first), std::string(size - half, first)});
  if (cases("near-miss")) print({std::string(size, first), all_but_one(half, half / 2, two)});
  if (cases("match-at-end"))
    print({all_but_one(size, size - 1, two), all_but_one(half, half - 1, two)});
  if (cases("fibonacci")) print({fibonacci(size + 7, two).substr(7), fibonacci(size / 10, two)});
  if (cases("random")) {
    const std::string noise = random_word(size, two, 1);
    print({noise, noise.substr(half, 12)});
  }
  deep_searches(cases, size, first, print);
  letter_searches(cases, first, print);
  extreme_searches(cases, size, first, print);
  if (cases("both-longest"))
    print({random_word(size, alphabet_from(first), 2), random_word(size, alphabet_from(first), 2)});
}

// NAME-1 to NAME-`count`. Each gets a seed of its own, and a length for its word or pattern.
inline void short_cases(const Cases& cases, int count,
                        const std::function<void(Random&, int)>& print,
                        const std::string& name = "nested") {
  const int lengths[] = {7, 13, 21, 9, 34, 17, 5, 70};
  for (int i = 0; i < count; ++i) {
    if (!cases((name + "-" + std::to_string(i + 1)).c_str())) continue;
    Random random(i);
    print(random, lengths[i % 8]);
  }
}

// Backwards half of the time, since `<` for `!=` shows in only one order.
inline std::string either_way(Random& random, const std::string& letters) {
  return random.below(2) ? letters : std::string(letters.rbegin(), letters.rend());
}

inline void varied_words(const Cases& cases, int count, const std::string& letters,
                         const Print& print) {
  short_cases(
      cases, count,
      [&](Random& random, int length) {
        const std::string order = either_way(random, letters);
        print({varied_word(random, 1 + static_cast<int>(random.below(length)), order)});
      },
      "varied");
}

inline void varied_searches(const Cases& cases, int count, const std::string& letters,
                            const Print& print) {
  short_cases(
      cases, count,
      [&](Random& random, int length) {
        const std::string order = either_way(random, letters);
        const Search search =
            varied_search(random, 1 + static_cast<int>(random.below(length)), order);
        print({search.text, search.pattern});
      },
      "varied");
}

// Where an answer is one bit or one place, random cases may miss these, the shortest of their
// kinds.
inline void shortest_searches(const Cases& cases, const Print& print) {
  if (cases("other-letter")) print({"a", "b"});
  if (cases("border-grows-twice")) print({"abababb", "ababb"});
  if (cases("border-starts-again")) print({"abaabaa", "abaa"});
  if (cases("shorter-start-is-no-border")) print({"abacabaaaacabaaaa", "abacabaaaa"});
  if (cases("nextval-falls-twice")) print({"abacabaabacabaac", "abacabaac"});
}

// For a problem that has many tests in one input. `print` takes a text, then a pattern, and
// is called 2 * `count` times.
inline void many_searches(
    int count, int size, const std::string& letters, int matches,
    const std::function<void(const std::string&, const std::string&)>& print) {
  Random random(1);
  for (int i = 0; i < count; ++i) {
    const std::string pattern = nested_word(random, 1 + i % 80, letters);
    print(i % 7 == 0   ? any_letter(random, letters) + pattern
          : i % 7 == 1 ? hidden_match(random, pattern)
                       : tricky_text(random, pattern, size, letters, matches),
          pattern);
    const Search varied = varied_search(random, 1 + i % 30, letters);
    print(varied.text, varied.pattern);
  }
}

}  // namespace gen
