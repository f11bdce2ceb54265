// Words and texts on which string searches go wrong. Random letters almost never hold a border
// inside a border, and a bug in a table shows only there.
//
//   const gen::Search search = gen::search(source, 300, "abc");   // for stress: it shrinks
//   gen::nested_word(random, 20, "abc")                           // for a fixed case
#pragma once
#include "gen.hpp"

namespace gen {

// The lengths of the borders of word[0, size), longest first, down to 0.
inline std::vector<int> borders_of(const std::string& word, int size) {
  std::vector<int> lengths;
  for (int k = size - 1; k >= 0; --k) {
    if (std::equal(word.begin(), word.begin() + k, word.begin() + size - k)) lengths.push_back(k);
  }
  return lengths;
}

// One of the first two letters, as a rule.
inline char any_letter(Random& random, const std::string& letters) {
  return letters[random.below(random.below(6) ? std::min<size_t>(2, letters.size())
                                              : letters.size())];
}

// Any letter but `usual`.
inline char other_letter(Random& random, const std::string& letters, char usual) {
  const char letter = any_letter(random, letters);
  return letter != usual ? letter : letters[usual == letters[0] ? letters.size() > 1 : 0];
}

// A word that keeps copying its own start. Where a copy breaks off, a shorter one often goes on.
inline std::string nested_word(Random& random, int size, const std::string& letters) {
  std::string word(1, any_letter(random, letters));
  for (int length = 1; length < size; length = static_cast<int>(word.size())) {
    const std::vector<int> borders = borders_of(word, length);
    const auto style = random.below(8);
    const bool fits_twice = 2 * length + 3 <= size, last_chance = 3 * length + 3 > size;
    if (fits_twice && (last_chance ? style > 1 : style > 5)) {
      // The word breaks its period, comes again and keeps it, and breaks it once more.
      const std::string again = word + word[borders[0]];
      word += other_letter(random, letters, again.back()) + again;
      word += random.below(4)
                  ? other_letter(random, letters, word[borders_of(word, 2 * length + 2)[0]])
                  : any_letter(random, letters);
    } else if (style % 3 == 0) {  // the longest copy goes on
      const int stop = borders[0] + 1 + static_cast<int>(random.below(1 + (size - length) / 3));
      for (int k = borders[0]; k < stop; ++k) word += word[k];
    } else {
      word += style % 3 == 1 ? any_letter(random, letters)
                             : word[borders[random.below(borders.size())]];
    }
  }
  return word.substr(0, size);
}

// A start of the pattern, and then a match that began inside it. Most often the search finds it
// only through a table entry that was itself found by falling back.
inline std::string hidden_match(Random& random, const std::string& pattern) {
  std::vector<std::pair<int, int>> kinds[3];  // where the start stops, and how much of it is kept
  std::vector<int> before{-1};
  for (int stop = 1; stop < static_cast<int>(pattern.size()); ++stop) {
    const std::vector<int> borders = borders_of(pattern, stop);
    std::string tried(1, pattern[stop]);
    for (const int kept : borders) {
      if (tried.find(pattern[kept]) != std::string::npos) continue;
      tried += pattern[kept];
      kinds[0].emplace_back(stop, kept);
      if (kept > 0 && kept < borders[0]) kinds[1].emplace_back(stop, kept);
      if (kept > 0 && borders[0] <= before[0]) kinds[2].insert(kinds[2].end(), kept, {stop, kept});
    }
    before = borders;
  }
  auto kind = std::min<size_t>(2, random.below(5));
  while (kind > 0 && kinds[kind].empty()) --kind;
  if (kinds[kind].empty()) return pattern;
  const std::pair<int, int> chosen = kinds[kind][random.below(kinds[kind].size())];
  return pattern.substr(0, chosen.first) + pattern.substr(chosen.second);
}

// A start of the pattern and an end of it, which a search joins only if it keeps too much.
inline std::string near_miss(Random& random, const std::string& pattern,
                             const std::string& letters) {
  const size_t stop = random.below(pattern.size() + 1),
               from = random.below(std::min(stop + 2, pattern.size()));
  const std::string between = random.below(3) ? "" : std::string(1, any_letter(random, letters));
  return pattern.substr(0, stop) + between +
         pattern.substr(random.below(8) ? from : pattern.size() - from);
}

// Up to `size` letters: near misses, with about `matches` hidden matches, of which one comes last.
inline std::string tricky_text(Random& random, const std::string& pattern, int size,
                               const std::string& letters, int matches) {
  const std::string last = matches > 0 ? hidden_match(random, pattern) : "";
  const int length = static_cast<int>(pattern.size()), pieces = 1 + size / length;
  std::string text;
  for (int i = 0; i < pieces; ++i) {
    const bool match = static_cast<int>(random.below(pieces)) < matches - 1;
    std::string piece = match ? hidden_match(random, pattern) : near_miss(random, pattern, letters);
    if (match) piece += pattern.substr(random.below(length));
    const std::string seam =
        text.substr(text.size() - std::min<size_t>(text.size(), length - 1)) + piece;
    if (static_cast<int>(text.size() + piece.size() + last.size()) > size) break;
    if (match || seam.find(pattern) == std::string::npos) text += piece;
  }
  return text.empty() && last.empty() ? pattern.substr(length / 2) : text + last;
}

inline std::string turned(Random& random, const std::string& word) {
  const size_t by = word.empty() ? 0 : random.below(word.size());
  return word.substr(by) + word.substr(0, by);
}

// A rotation of `word`, but with one piece of it taken from its start instead.
inline std::string near_rotation(Random& random, std::string word) {
  const size_t at = random.below(word.size()), size = 1 + random.below(word.size() - at);
  return turned(random, word.replace(at, size, word.substr(0, size)));
}

// A few copies of a word of `size` letters: whole, cut short, or with a letter changed.
inline std::string near_power(Random& random, int size, const std::string& letters) {
  const std::string unit = nested_word(random, size, letters);
  std::string word = unit;
  for (auto copies = 1 + random.below(3); copies > 0; --copies) word += unit;
  const auto style = random.below(5);
  const size_t at = random.below(word.size());
  if (style == 0) word[at] = any_letter(random, letters);
  return style == 1 ? word.substr(0, at + 1) : style == 2 ? unit : word;
}

// It starts with palindromes inside palindromes, and ends by breaking off.
inline std::string nested_palindrome(Random& random, int size, const std::string& letters) {
  std::string word;
  while (static_cast<int>(word.size()) < size) {
    for (auto count = 1 + random.below(2); count > 0; --count) word += any_letter(random, letters);
    size_t start = 0;  // of the longest palindrome that ends the word
    while (!std::equal(word.begin() + start, word.end(), word.rbegin())) ++start;
    word += std::string(word.rend() - start, word.rend());
  }
  word.resize(size);
  for (int i = size - static_cast<int>(random.below(3)); i >= 0 && i < size; ++i)
    word[i] = any_letter(random, letters);
  return word;
}

// Mostly short, and now and then anything.
inline int small_size(Random& random, int least, int most) {
  const int bounds[] = {5, 9, 9, 14, 14, 22, 22, 36, 60, most}, usual = bounds[random.below(10)];
  return std::max(least, std::min(most, usual) - static_cast<int>(random.up_to(
                                                     usual == 5 ? 5 : std::min(most, usual) / 2)));
}

inline std::string nested_word(Source& source, int shortest, int longest,
                               const std::string& letters) {
  Random& random = source.random();
  std::string word = nested_word(random, small_size(random, shortest, longest), letters);
  if (random.below(8) == 0) {
    for (char& letter : word) letter = letters[random.below(letters.size())];
  }
  return source.word(shortest, longest, letters, word);
}

struct Search {
  std::string text, pattern;
};

// A pattern of up to `longest` letters, and a text of up to ten times as many.
inline Search search(Source& source, int longest, const std::string& letters) {
  Random& random = source.random();
  const std::string pattern = nested_word(source, 1, longest, letters);
  const auto style = random.below(16);
  std::string text;
  if (style < 9) {
    const int size = std::min(10 * longest, 500 + 2 * static_cast<int>(pattern.size()));
    text = tricky_text(random, pattern, size, letters, style < 6 ? 1 : style < 8 ? 0 : 5);
  } else if (style < 12) {  // one piece alone, before a bug can do any other harm
    text = hidden_match(random, pattern);
  } else if (style < 14) {
    text = near_miss(random, pattern, letters);
  } else if (style < 15) {
    text = any_letter(random, letters) + pattern;
  } else {
    text = pattern + pattern.substr(random.below(pattern.size()));
  }
  if (random.below(4) == 0) text += nested_word(random, small_size(random, 1, 8), letters);
  return {source.word(1, 10 * longest, letters, text), pattern};
}

}  // namespace gen
