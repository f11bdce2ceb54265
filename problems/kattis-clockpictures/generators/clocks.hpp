#pragma once
#include "../../families.hpp"

// Each letter is the gap after a hand: 1 for a, 2 for b, and so on. The first z, or else the last
// gap, takes what is left of the circle. The hands come shuffled.
inline void print_clock(const std::string& gaps, int angle) {
  int left = 360000;
  for (const char gap : gaps) left -= gap - 'a' + 1;
  gen::Random random(gaps.size());
  std::vector<int> angles;
  for (const char gap : gaps) {
    angles.push_back(angle % 360000);
    std::swap(angles.back(), angles[random.below(angles.size())]);
    angle += gap - 'a' + 1;
    if (gap == 'z') angle += left, left = 0;
  }
  for (size_t i = 0; i < angles.size(); ++i)
    std::cout << angles[i] << (i + 1 < angles.size() ? ' ' : '\n');
}

// Both are turned by `angle`. Solutions list the gaps from the first hand or the last, so 0 and
// 359999 put the words' starts where one kind or the other begins.
inline void print_clocks(const gen::Search& clocks, int angle) {
  std::cout << clocks.text.size() << '\n';
  for (const std::string& gaps : {clocks.text, clocks.pattern}) print_clock(gaps, angle);
}

// A near miss can fool a search only if the wide gaps are equal, and so the rest add up alike.
inline gen::Search varied_clocks(gen::Random& random, int size) {
  const char* const orders[] = {"abc", "cba", "bca"};
  for (const char* letters = orders[random.below(3)];;) {
    gen::Search clocks = gen::as_rotation(gen::varied_search(random, size, letters), 'z');
    const auto sum = [](const std::string& word) {
      return std::accumulate(word.begin(), word.end(), 0);
    };
    if (sum(clocks.text) == sum(clocks.pattern)) return clocks;
  }
}
