#include "every.hpp"

int main() {
  gen::SmallInputs inputs("every line of up to 3 letters, and word of up to 2");
  for (const std::string& line : gen::all_words(1, 3, "ab")) {
    for (const std::string& word : gen::all_words(1, 2, "ab")) {
      inputs.trait(line == word, "the word is the whole line");
      inputs.add(line.size() + word.size(), {gen::in_quotes(line), gen::in_quotes(word)});
    }
  }
  inputs.print();
}
