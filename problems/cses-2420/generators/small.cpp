#include "../../families.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  gen::Random& random = source.random();
  const std::string word = source.word(
      1, 40, "abz", gen::nested_palindrome(random, gen::small_size(random, 1, 40), "abz"));
  const auto size = static_cast<long long>(word.size());
  std::ostringstream operations;
  int count = 0;
  for (; source.another(count, 1, 30); ++count) {
    const long long from = source.integer(1, size);
    if (source.integer(0, 2) == 2) {
      operations << "1 " << from << ' ' << source.word(1, 1, "abz") << '\n';
    } else {
      operations << "2 " << from << ' ' << source.integer(from, size) << '\n';
    }
  }
  std::cout << size << ' ' << count << '\n' << word << '\n' << operations.str();
}
