#include "../../families.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  std::cout << source.integer(1, 100) << '\n';
  std::cout << gen::stress_word(source, 50, "ABZ") << '\n';
}
