#include "../../hard_cases.hpp"

using namespace gen;

// The pairs are each of the last prefixes with itself, which shows its longest border, and then
// random ones.
void with_pairs(std::initializer_list<std::string> words) {
  const std::string& word = *words.begin();
  const int size = static_cast<int>(word.size()), alone = std::min(size, 2000);
  const int count = std::min(100000, 4 * size);
  Random random(size);
  std::cout << word << '\n' << count << '\n';
  for (int i = 0; i < count; ++i) {
    const long long p = i < alone ? size - i : 1 + static_cast<int>(random.below(size));
    std::cout << p << ' ' << (i < alone ? p : 1 + static_cast<int>(random.below(size))) << '\n';
  }
}

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 1000000;
  if (cases("one-path")) with_pairs({repeated(size, "a")});
  if (cases("two-paths")) with_pairs({repeated(size, "ab")});
  if (cases("long-fibonacci")) with_pairs({fibonacci(size)});
  hard_words(cases, 2000, 'a', with_pairs);
  short_cases(cases, 8, [](Random& random, int length) {
    with_pairs({nested_word(random, 4 * length, "abc")});
  });
  varied_words(cases, 16, "abc", with_pairs);
  if (cases("one-pair")) lines({"z", "1", "1 1"});
}
