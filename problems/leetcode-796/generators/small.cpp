#include "../../families.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  gen::Random& random = source.random();
  const long long style = source.integer(0, 4);
  if (style == 4) {  // any two short words of one length
    const long long size = source.integer(1, 6);
    for (int i = 0; i < 2; ++i) gen::quoted_lines({source.word(size, size, "ab")});
    return 0;
  }
  if (style >= 2) {
    const gen::Search wanted =
        gen::as_rotation(gen::varied_search(random, gen::small_size(random, 1, 48), "abc"), 'z');
    for (const std::string& word : {wanted.text, wanted.pattern})
      gen::quoted_lines({source.word(1, 100, "abcz", word)});
    return 0;
  }
  const std::string word = gen::stress_word(source, 100, "abc");
  const size_t by = source.integer(0, 99) % word.size();
  std::string other = word.substr(by) + word.substr(0, by);
  const long long change = source.integer(0, 6);
  if (change == 1) other = source.word(1, 14, "abc");
  if (change == 2) other = source.word(1, 100, "abc", gen::near_rotation(random, word));
  if (change == 3) other.erase(other.size() - (other.size() > 1));
  if (change == 5 && other.size() < 100) other += other[0];
  if (change == 4) other = word.substr(0, word.size() - 1) + source.word(1, 1, "abc");
  std::cout << '"' << other << "\"\n\"" << word << "\"\n";
}
