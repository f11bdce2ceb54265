#include "words.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  const std::string word = gen::nested_word(source, 1, 100, "abc");
  const size_t by = source.integer(0, 99) % word.size();
  std::string other = word.substr(by) + word.substr(0, by);
  const long long change = source.integer(0, 4);
  if (change == 1) other = source.word(1, 14, "abc");
  if (change == 2) other = source.word(1, 100, "abc", gen::near_rotation(source.random(), word));
  std::cout << '"' << other << "\"\n\"" << word << "\"\n";
}
