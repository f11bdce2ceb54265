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
  deep_searches(cases, 200, 'a', [](std::initializer_list<std::string> words) {
    print_calls({words.begin()[1]}, words.begin()[0]);
  });
  // From the end of the run, only its last letter goes on: once in the trie, and once in the
  // stream.
  const std::string run = repeated(198, "a");
  if (cases("longest-fall")) print_calls({run + "bc", "ab", "ad"}, run + "bz" + run + "d");
  short_cases(
      cases, 16,
      [](Random& random, int length) {
        std::vector<std::string> words(2 + random.below(4));
        for (std::string& word : words)
          word = varied_word(random, 1 + static_cast<int>(random.below(7)), "abz");
        print_calls(words, random_word(500, "ab", length));
      },
      "few-words");
  // Every word agrees with the stream but for its middle, from whichever end it is compared.
  if (cases("near-misses")) {
    std::vector<std::string> words(2000, repeated(200, "a"));
    for (int i = 0; i < 2000; ++i) words[i].replace(99, 3, 'b' + random_word(2, kLower, i));
    print_calls(words, repeated(size - 200, "a") + words.back());
  }
  if (cases("word-starts-a-word")) print_calls({"a", "aab"}, "aab");
  letter_searches(cases, 'a', [](std::initializer_list<std::string> words) {
    print_calls({words.begin()[1]}, words.begin()[0]);
  });
  if (cases("shortest")) print_calls({"z"}, "z");
}
