#include "../../hard_cases.hpp"
#include "queries.hpp"

using namespace gen;

// Both whole words, nothing at the end of T, and then random queries.
void ask(const std::string& one, const std::string& other, int count) {
  Random random(count);
  const size_t size = other.size();
  std::cout << count << '\n' << one << '\n' << other << '\n';
  std::cout << one.size() << " 0 " << size << "\n0 " << size << ' ' << size << '\n';
  for (int i = 2; i < count; ++i) {
    const size_t a = random.up_to(one.size()), b = random.up_to(size), c = random.up_to(size);
    std::cout << a << ' ' << std::min(b, c) << ' ' << std::max(b, c) << '\n';
  }
}

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 1000;
  if (cases("shortest")) lines({"1", "z", "z", "1 0 1"});
  if (cases("one-letter")) ask(repeated(size, "a"), repeated(size, "a"), 1000);
  if (cases("random")) ask(random_word(size, kLower, 1), random_word(size, kLower, 2), 500000);
  if (cases("two-letters")) ask(random_word(size, "ab", 1), fibonacci(512), 10000);
  if (cases("nothing-in-common")) ask(repeated(30, "az"), repeated(255, "bc"), 100);
  short_cases(cases, 8, [](Random& random, int length) {
    const std::string one = varied_word(random, std::min(length, 10), "abz");
    ask_everything(one, varied_word(random, std::min(length, 20), "abz"));
  });
}
