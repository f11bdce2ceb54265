#include "../../families.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  gen::Random& random = source.random();
  const int size = gen::small_size(random, 1, 72);
  const auto style = random.below(8);
  const std::string half = gen::any_chain(random, size, "abc").units + 'a';
  const std::string wanted = style == 0   ? gen::spoilt_square(size)
                             : style == 1 ? half + half
                                          : gen::near_power(random, size, "abc");
  std::cout << '"' << source.word(1, 300, "abc", wanted) << "\"\n";
}
