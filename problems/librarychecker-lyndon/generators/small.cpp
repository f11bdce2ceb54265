#include "../../families.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  std::cout << gen::stress_word(source, 60, "abc") << '\n';
}
