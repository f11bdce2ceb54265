#include "../../hard_cases.hpp"
#include "operations.hpp"

using namespace gen;

// It grows to `size` letters, and then each end moves in and out at random.
void wander(const std::string& word, int size, int moves) {
  Random random(moves + word.size());
  Window window(word, size / 2);
  for (int i = 0; i < size; ++i) window.move(i % 2);
  for (int i = 0; i < moves; ++i) {
    const int kind = static_cast<int>(random.below(4));
    window.move(kind, 1 + static_cast<int>(random.below(6)));
    if (random.below(3) == 0) window.visit(kind % 2, "abz"[random.below(3)]);
  }
  window.print();
}

// After a long periodic word, a letter that fits none of its palindromes comes and goes.
void come_and_go(const std::string& unit, int size) {
  Window window(unit, 0);
  window.move(1, size);
  for (int i = 0; i < size; ++i) window.visit(i % 2, 'z');
  window.move(2, size / 2);
  window.move(3, size / 2);
  window.print();
}

// Each letter is tried after each prefix. A run of c comes first, and takes the small node numbers.
void after_a_run(const std::string& word) {
  const int run = 66000;
  Window window(repeated(run, "c") + word, 0);
  window.move(1, run);
  for (size_t i = 0; i < word.size(); ++i) {
    window.move(1);
    for (const char letter : {'a', 'b', 'z'}) window.visit(1, letter);
  }
  window.print();
}

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  if (cases("shortest")) wander("z", 1, 0);
  if (cases("one-letter")) wander("a", 500000, 0);
  if (cases("comes-and-goes")) come_and_go("a", 100000);
  if (cases("comes-and-goes-after-pairs")) come_and_go("ab", 5000);
  if (cases("each-letter-alone")) wander("abc", 200000, 0);
  if (cases("after-a-run"))
    after_a_run(fibonacci(100) + repeated(40, "abb") + "ab" + fibonacci(60, "ba"));
  if (cases("fibonacci")) wander(fibonacci(4181), 2000, 5000);
  if (cases("random")) wander(random_word(100000, kLower, 1), 70000, 3000);
  if (cases("two-letters")) wander(random_word(3000, "ab", 1), 100, 10000);
  if (cases("thue-morse")) wander(thue_morse(2048), 2048, 100);
  if (cases("false-palindromes"))
    wander(false_palindromes(), 2 * static_cast<int>(false_palindromes().size()), 0);
  short_cases(cases, 8, [](Random& random, int length) {
    wander(nested_palindrome(random, length, "abz"), length, 200);
  });
}
