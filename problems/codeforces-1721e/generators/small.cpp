#include "../../families.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  const std::string word = gen::stress_word(source, 60, "abz");
  std::vector<std::string> queries;
  // The first query is the word's own end, where its hardest entries are.
  const size_t cut = word.size() - std::min<size_t>(word.size() - 1, source.integer(0, 3));
  if (cut < word.size()) queries.push_back(word.substr(cut));
  for (int i = 0; source.another(i, 1, 4); ++i)
    queries.push_back(source.word(
        1, 10, "abz",
        word.substr(source.random().below(word.size()), 1 + source.random().below(10))));
  std::cout << word.substr(0, cut) << '\n' << queries.size() << '\n';
  for (const std::string& query : queries) std::cout << query << '\n';
}
