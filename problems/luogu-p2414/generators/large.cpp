#include "../../hard_cases.hpp"
#include "keys.hpp"

using namespace gen;

// Word x is an early one in half of the pairs, since a short word occurs more often.
void with_pairs(const std::string& keys, int count) {
  const auto words = std::count(keys.begin(), keys.end(), 'P');
  Random random(count);
  std::cout << keys << '\n' << count << '\n' << words << ' ' << words << '\n';
  for (int i = 1; i < count; ++i) {
    const auto x = 1 + random.below(i % 2 ? words : std::min<long long>(words, 30));
    std::cout << x << ' ' << 1 + random.below(words) << '\n';
  }
}

// It prints each prefix of the word.
std::string prefixes(const std::string& word) {
  std::string keys;
  for (const char letter : word) keys += {letter, 'P'};
  return keys;
}

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 100000;
  if (cases("shortest")) with_pairs("zP", 1);
  if (cases("most-words")) with_pairs('a' + repeated(size - 1, "P"), 3);
  if (cases("most-matches")) lines({"aP" + repeated(size - 3, "a") + 'P', "2", "1 2", "2 2"});
  if (cases("deletes-deep-down"))
    lines({"abPBB" + repeated(size - 11, "a") + "cBbPBP", "3", "1 2", "3 2", "1 3"});
  if (cases("deepest-state-is-alone")) ask_every_pair({"b", "b", "aaa"});
  if (cases("a-billion-letters")) with_pairs(prefixes(fibonacci(size / 2)), size);
  if (cases("one-letter")) with_pairs(prefixes(repeated(size / 2, "a")), size / 5);
  if (cases("many-branches")) {
    std::string keys = prefixes(random_word(20, "ab", 1));
    Random random(1);
    for (int typed = 20; static_cast<int>(keys.size()) < size - 1;) {
      const bool deletes = typed > 1 && random.below(3) == 0;
      typed += deletes ? -1 : 1;
      keys += deletes ? 'B' : "ab"[random.below(2)];
      if (random.below(9) == 0) keys += 'P';
    }
    with_pairs(keys, size / 5);
  }
  if (cases("whole-alphabet")) {
    std::vector<std::string> words{every_pair("za")};
    for (const char letter : alphabet_from('a'))
      words.insert(words.end(), {{letter}, {letter, 'z'}, {letter, 'a'}});
    ask_every_pair(words);
  }
  varied_searches(cases, 12, "abz", [](std::initializer_list<std::string> search) {
    std::vector<std::string> words(search);
    for (size_t start = 0; start < words[0].size() && start < 12; ++start)
      words.push_back(words[0].substr(start, 1 + start % 5));
    ask_every_pair(words);
  });
}
