#include "../../hard_cases.hpp"

using namespace gen;

// The whole word, its last letter, and then random substrings.
void with_ranges(const std::string& word, int count) {
  const size_t size = word.size();
  Random random(size);
  std::cout << word << '\n' << count << "\n1 " << size << '\n' << size << ' ' << size << '\n';
  for (int i = 2; i < count; ++i) {
    const size_t one = 1 + random.below(size), other = 1 + random.below(size);
    std::cout << std::min(one, other) << ' ' << std::max(one, other) << '\n';
  }
}

void with_every_range(std::initializer_list<std::string> words) {
  const std::string& word = *words.begin();
  std::cout << word << '\n' << word.size() * (word.size() + 1) / 2 << '\n';
  for (size_t l = 1; l <= word.size(); ++l) {
    for (size_t r = l; r <= word.size(); ++r) std::cout << l << ' ' << r << '\n';
  }
}

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 200000;
  if (cases("shortest")) with_every_range({"z"});
  if (cases("one-letter")) with_ranges(repeated(size, "a"), 2000);
  if (cases("fibonacci")) with_ranges(fibonacci(size), size);
  if (cases("random")) with_ranges(random_word(size, kLower, 1), size / 10);
  // Its first letters occur again and again, and yet its borders are short.
  if (cases("near-miss")) with_ranges(all_but_one(size / 10, size / 20), 2000);
  if (cases("thue-morse")) with_ranges(thue_morse(2048), 2000);
  if (cases("false-borders")) {
    const std::string word = false_borders();
    std::cout << word << '\n' << word.size() / 2 << '\n';
    for (size_t r = word.size(); r > word.size() - word.size() / 2; --r)
      std::cout << "1 " << r << '\n';
  }
  if (cases("two-runs")) with_every_range({all_but_one(11, 4)});
  short_cases(cases, 8, [](Random& random, int length) {
    with_every_range({nested_word(random, 2 * length, "abz")});
  });
  varied_words(cases, 8, "abz", with_every_range);
}
