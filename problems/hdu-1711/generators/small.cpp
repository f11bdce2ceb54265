#include "../../families.hpp"
#include "numbers.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  std::vector<gen::Search> tests;
  for (int i = 0; source.another(i, 1, 3); ++i)
    tests.push_back(gen::stress_search(source, 300, "abcde"));
  std::cout << tests.size() << '\n';
  for (const gen::Search& test : tests) print_test(test.text, test.pattern);
}
