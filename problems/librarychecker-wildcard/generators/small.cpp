#include "../../families.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  std::string text = gen::stress_word(source, 60, "a*b"), pattern = source.word(1, 8, "a*b");
  if (text.size() < pattern.size()) text.swap(pattern);
  std::cout << text << '\n' << pattern << '\n';
}
