#include "patterns.hpp"

// Each pattern is one number. Shrinking drops the front of a list first, and the list runs from
// long to short, so what is left is the shortest pattern that fails.
int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  std::vector<long long> numbers;
  for (const std::string& word : short_patterns()) numbers.push_back(number_of(word));
  for (int size = 10; size < 39; ++size)
    numbers.push_back(number_of(gen::nested_word(source.random(), size, "abc")));
  std::vector<std::string> words;
  for (const long long number :
       source.integers(1, 1000, 1, 1LL << 62, {numbers.rbegin(), numbers.rend()}))
    words.push_back(word_of(number));
  print_patterns({words.rbegin(), words.rend()});
}
