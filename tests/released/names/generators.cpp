// The documented names of the generators' headers. A seed must keep giving the same input.
#include "every.hpp"
#include "gen.hpp"
#include "large.hpp"
#include "show.hpp"
#include "words.hpp"

void choices(gen::Source& source) {
  show(source.integer(-9, 99));
  show(source.word(9, 30, "abc"));
  show(source.word(1, 9, "ab", "ba"));
  show(source.integers(2, 9, -5, 5));
  show(source.integers(1, 3, 0, 9, {4, 5}));
  show(source.another(0, 0, 5));
  show(gen::nested_word(source, 5, 20, "abc"));
  const gen::Search search = gen::search(source, 9, "ab");
  show(search.text, search.pattern);
}

void words(gen::Random& random) {
  show(gen::borders_of("abaab", 5));
  show(std::vector<std::string>{
      gen::nested_word(random, 9, "ab"), gen::hidden_match(random, "abaab"),
      gen::near_miss(random, "abaab", "ab"), gen::tricky_text(random, "abaab", 30, "ab", 1),
      gen::turned(random, "abc"), gen::near_rotation(random, "abcd"),
      gen::near_power(random, 3, "ab"), gen::nested_palindrome(random, 9, "ab")});
  show(std::vector<int>{gen::any_letter(random, "ab"), gen::other_letter(random, "ab", 'a'),
                        gen::small_size(random, 1, 99)});
}

void large_cases(int argc, char** argv) {
  gen::Random random(3);
  show(random.below(1000));
  show(random.up_to(1000));
  show(gen::Cases(argc, argv)("7"));
  gen::Cases(1, argv)("all same");
  gen::lines({gen::repeated(5, "ab"), gen::all_but_one(4, 1), gen::random_word(9, gen::kLower, 1)});
  gen::quoted_lines({gen::fibonacci(8, "xy"), gen::thue_morse(8)});
}

void small_inputs() {
  gen::SmallInputs inputs("every word of up to 2 letters");
  for (const std::string& word : gen::all_words(1, 2, "ab")) {
    inputs.trait(word.size() == 1, "the word has one letter");
    inputs.add(word.size(), {gen::in_quotes(word)});
  }
  inputs.print();
}

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  choices(source);
  words(source.random());
  large_cases(argc, argv);
  small_inputs();
}
