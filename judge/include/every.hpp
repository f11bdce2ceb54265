// For generators/every.cpp: all small inputs of a problem, which the judge tries in one process.
//
//   int main() {
//     gen::SmallInputs inputs("every word of up to 12 letters, over a and b");
//     for (const std::string& word : gen::all_words(1, 12, "ab")) {
//       inputs.trait(word.size() == 1, "the word has one letter");
//       inputs.add(word.size(), {gen::in_quotes(word)});
//     }
//     inputs.print();
//   }
//
// docs/reference/problems.md describes what is printed.
#pragma once
#include <algorithm>
#include <cstdio>
#include <map>
#include <string>
#include <vector>

namespace gen {

class SmallInputs {
 public:
  // `bound` completes the sentence "It is right on".
  explicit SmallInputs(const char* bound) : bound_(bound) {}

  // States a fact about the input that is added next. `sentence` completes "In every one,".
  void trait(bool holds, const char* sentence) {
    if (!holds) return;
    const size_t place = std::find(traits_.begin(), traits_.end(), sentence) - traits_.begin();
    if (place == traits_.size()) traits_.emplace_back(sentence);
    held_ |= 1ULL << place;
  }

  // `size` decides the order. An input that is added twice is listed once.
  void add(size_t size, std::initializer_list<std::string> lines) {
    std::string text;
    for (const std::string& line : lines) text += '\t' + line;
    by_size_[size][text] = held_;
    held_ = 0;
  }

  void print() const {
    std::puts(bound_);
    for (const std::string& sentence : traits_) std::puts(sentence.c_str());
    for (const auto& group : by_size_) {
      for (const auto& input : group.second)
        std::printf("%llu%s\n", input.second, input.first.c_str());
    }
  }

 private:
  const char* bound_;
  std::vector<std::string> traits_;
  unsigned long long held_ = 0;
  std::map<size_t, std::map<std::string, unsigned long long>> by_size_;
};

// The shorter ones first.
inline std::vector<std::string> all_words(size_t shortest, size_t longest,
                                          const std::string& letters) {
  std::vector<std::string> words(1);
  size_t too_short = 0;
  for (size_t i = 0; i < words.size(); ++i) {
    too_short += words[i].size() < shortest;
    if (words[i].size() == longest) continue;
    for (const char letter : letters) words.push_back(words[i] + letter);
  }
  return {words.begin() + static_cast<long>(too_short), words.end()};
}

// As a string of LeetCode's; it must need no escapes.
inline std::string in_quotes(const std::string& word) { return '"' + word + '"'; }

}  // namespace gen
