#include "../../hard_cases.hpp"
#include "patterns.hpp"
using namespace gen;

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  if (cases("every-short-pattern")) print_patterns(short_patterns());
  if (cases("nested")) {
    Random random(1);
    std::vector<std::string> words{repeated(250, "z"), fibonacci(250), all_but_one(250, 249)};
    for (int i = 0; i < 500; ++i) words.push_back(nested_word(random, 1 + i % 250, kLower));
    // The first pattern that fails is then the shortest.
    std::stable_sort(
        words.begin(), words.end(),
        [](const std::string& one, const std::string& other) { return one.size() < other.size(); });
    print_patterns(words);
  }
  if (cases("long-chains"))
    print_patterns(
        {long_chain(248, 1, 'a').word(), long_chain(247, 2, 'a').word(), all_but_one(250, 249)});
  if (cases("most-patterns")) print_patterns(std::vector<std::string>(1000, repeated(250, kLower)));
}
