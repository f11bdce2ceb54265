#include "../../hard_cases.hpp"

using namespace gen;

// The text against prefixes of `source`, from one character to all of it.
void sweep(const std::string& text, const std::string& source) {
  for (int size = 1; size <= 1000; size += size < 100 ? 1 : 20)
    lines({text + " " + source.substr(0, size)});
  lines({"#"});
}

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  if (cases("one-letter")) sweep(repeated(1000, "a"), repeated(1000, "a"));
  if (cases("near-miss")) sweep(all_but_one(1000, 500), repeated(1000, "a"));
  if (cases("fibonacci")) sweep(fibonacci(1000, "#~"), fibonacci(1000, "#~"));
  if (cases("random")) sweep(random_word(1000, "!z", 1), random_word(1000, "!z", 2));
  if (cases("nested")) {
    many_searches(300, 1000, "ab~", 20, [](const std::string& text, const std::string& pattern) {
      lines({text + " " + pattern});
    });
    lines({"#"});
  }
  deep_searches(cases, 1000, 'a', [](std::initializer_list<std::string> words) {
    lines({words.begin()[0] + " " + words.begin()[1], "#"});
  });
  // The usual pair has 1024 letters. Two copies of half of it, one shifted, collide as well.
  if (cases("same-hash")) {
    const std::string half = thue_morse(512, "ae");
    std::string text = half + repeated(256, "c");
    for (size_t i = 0; i < half.size(); ++i)
      text[256 + i] = static_cast<char>(text[256 + i] - (half[i] - 'c'));
    for (char& letter : text) letter += 'm' - 'c';
    lines({text + " " + repeated(768, "m"), "#"});
  }
  const auto test = [](const std::string& text, const std::string& pattern) {
    lines({text + " " + pattern});
  };
  if (cases("every-letter")) {
    each_letter_searches(letters_between('!', '~'), test);
    test("z", "z");
    lines({"#"});
  }
  if (cases("popular-hashes")) {
    for (const std::string& word : false_matches()) test(word, kPlain);
    for (const char* pattern : {"ab", "ba"}) test(every_pair(pattern).substr(0, 1000), pattern);
    lines({"#"});
  }
}
