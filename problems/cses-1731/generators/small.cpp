#include "../../families.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  const std::string text = gen::stress_word(source, 60, "abz");
  std::set<std::string> words;
  // Most words come from one way to cut the text, so that the answer is seldom 0.
  size_t at = 0;
  for (int i = 0; source.another(i, 1, 40); ++i) {
    const std::string wanted = text.substr(at % text.size(), 1 + source.random().below(3));
    words.insert(source.word(1, 5, "abz", wanted));
    at += wanted.size();
  }
  std::cout << text << '\n' << words.size() << '\n';
  for (const std::string& word : words) std::cout << word << '\n';
}
