#include "../../hard_cases.hpp"
#include "calls.hpp"
using namespace gen;

// The words are pieces of the stream, with the first letter of every other one changed.
void pieces(const std::string& stream, int count, int shortest, int longest) {
  Random random(count);
  std::vector<std::string> words(count);
  for (int i = 0; i < count; ++i) {
    const size_t length = shortest + random.up_to(longest - shortest);
    words[i] = stream.substr(random.up_to(stream.size() - length), length);
    if (i % 2) words[i][0] = 'c';
  }
  print_calls(words, stream);
}

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 40000;
  if (cases("one-letter")) pieces(repeated(size, "a"), 2000, 199, 200);
  if (cases("fibonacci")) pieces(fibonacci(size), 20, 100, 200);
  if (cases("random")) pieces(random_word(size, kLower, 1), 2000, 3, 200);
  short_cases(cases, 6, [](Random& random, int length) {
    pieces(tricky_text(random, nested_word(random, length, "abc"), 2000, "abc", 40), 8, 4, 20);
  });
}
