#include "../../families.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  const std::string word = gen::stress_word(source, 60, "abz");
  const auto size = static_cast<long long>(word.size());
  std::cout << word << '\n' << source.integer(1, size * (size + 1) / 2) << '\n';
}
