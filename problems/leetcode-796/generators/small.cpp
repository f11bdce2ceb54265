#include "../../families.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  gen::Random& random = source.random();
  if (source.integer(0, 1)) {
    const gen::Search wanted =
        gen::as_rotation(gen::varied_search(random, gen::small_size(random, 1, 48), "abc"), 'z');
    for (const std::string& word : {wanted.text, wanted.pattern})
      gen::quoted_lines({source.word(1, 100, "abcz", word)});
    return 0;
  }
  const std::string word = gen::stress_word(source, 100, "abc");
  const size_t by = source.integer(0, 99) % word.size();
  std::string other = word.substr(by) + word.substr(0, by);
  const long long change = source.integer(0, 5);
  if (change == 1) other = source.word(1, 14, "abc");
  if (change == 2) other = source.word(1, 100, "abc", gen::near_rotation(random, word));
  if (change == 3) other.erase(other.size() - (other.size() > 1));
  if (change == 4) other.back() = source.word(1, 1, "abc")[0];
  std::cout << '"' << other << "\"\n\"" << word << "\"\n";
}
