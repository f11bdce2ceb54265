#include "gen.hpp"
#include "numbers.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  std::vector<std::string> words;
  for (int i = 0; source.another(i, 1, 3); ++i) {
    words.push_back(source.word(1, 8, "abcde"));
    words.push_back(source.word(1, 24, "abcde"));
  }
  std::cout << words.size() / 2 << '\n';
  for (size_t i = 0; i < words.size(); i += 2) print_test(words[i + 1], words[i]);
}
