#include "../../families.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  gen::Random& random = source.random();
  const int size = gen::small_size(random, 0, 300);
  const auto style = random.below(16);
  const std::string wanted = style == 0  ? gen::mirrored_chain(1 + size / 6)
                             : style < 5 ? gen::varied_word(random, 1 + size, "abc")
                                         : gen::nested_palindrome(random, size, "abc");
  std::cout << '"' << source.word(0, 300, "abc", wanted) << "\"\n";
}
