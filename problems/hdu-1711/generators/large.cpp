#include "../../hard_cases.hpp"
#include "numbers.hpp"

using namespace gen;

void single(const std::string& text, const std::string& pattern) {
  lines({"1"});
  print_test(text, pattern);
}

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 1000000;
  if (cases("one-value")) single(repeated(size, "a"), repeated(10000, "a"));
  if (cases("near-miss")) single(repeated(size, "a"), all_but_one(10000, 5000));
  if (cases("match-at-end"))
    single(all_but_one(size, size - 1, "cd"), all_but_one(10000, 9999, "cd"));
  if (cases("fibonacci")) single(fibonacci(size + 7).substr(7), fibonacci(10000));
  if (cases("random"))
    single(random_word(size, "abcde", 1), random_word(size, "abcde", 1).substr(size - 10000));
  if (cases("nested")) {
    lines({"1000"});
    many_searches(500, 300, "abcde", 1, print_test);
  }
  deep_searches(cases, 10000, 'a', [](std::initializer_list<std::string> words) {
    single(words.begin()[0], words.begin()[1]);
  });
  if (cases("shortest")) single("a", "a");
  if (cases("only-the-last-value")) single(all_but_one(size, size - 1), "b");
  // Each of these values is a tempting separator.
  if (cases("small-values")) {
    lines({"3"});
    for (const char letter : {'f', 'g', 'h'}) print_test({'a', letter, 'a'}, {letter, 'a'});
  }
  if (cases("popular-hashes")) {
    lines({"1"});
    const std::string text = text_of_false_matches();
    std::cout << text.size() << " 16\n";
    for (const std::string& word : {text, std::string(kPlain)}) {
      for (size_t i = 0; i < word.size(); ++i)
        std::cout << word[i] - 'a' << (i + 1 < word.size() ? ' ' : '\n');
    }
  }
}
