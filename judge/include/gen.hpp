// For stress generators whose failures shrink. Take every random choice from here:
//
//   int main(int argc, char** argv) {
//     gen::Source source(argc, argv);
//     std::cout << source.word(1, 20, "abc") << '\n' << source.integer(1, 100) << '\n';
//   }
//
// Given a seed as its last argument, the choices are random, and the same on every platform. To
// shrink, the judge replays a simpler list of choices. Every call keeps to its bounds whatever that
// list holds.
#pragma once
#include <bits/stdc++.h>

#include "random.hpp"

namespace gen {

class Source {
 public:
  Source(int argc, char** argv)
      : replaying_(argc > 1 && std::strcmp(argv[argc - 1], "replay") == 0),
        random_(argc > 1 ? std::strtoull(argv[argc - 1], nullptr, 10) : 1),
        record_(std::getenv("KMP_GEN_RECORD") ? std::fopen(std::getenv("KMP_GEN_RECORD"), "w")
                                              : nullptr) {}

  // In [least, most]. Shrinks towards the value nearest to zero.
  long long integer(long long least, long long most) {
    const Range range(least, most);
    const Choice fresh =
        random_.below(4) == 0 ? (random_.below(2) ? range.top() : 0) : random_.up_to(range.top());
    return range.value(record(std::min(next(fresh), range.top())));
  }

  // For `for (int i = 0; source.another(i, 1, 5); ++i)`: between `least` and `most` rounds.
  bool another(long long done, long long least, long long most) {
    const Choice choice = next(random_.below(2 + std::min(most - least, 20LL) / 2));
    return record(done < least || (done < most && choice > 0)) > 0;
  }

  // Between `shortest` and `longest` integers in [least, most]. Lists tend to repeat themselves
  // and earlier lists, since that is where programs go wrong.
  std::vector<long long> integers(long long shortest, long long longest, long long least,
                                  long long most) {
    const Range range(least, most);
    return draw(shortest, longest, range,
                replaying_ ? Choices() : invent(shortest, longest, range.top()));
  }

  // The same, but a seed gives `wanted`, cut or filled to the bounds. It still shrinks as a list.
  std::vector<long long> integers(long long shortest, long long longest, long long least,
                                  long long most, const std::vector<long long>& wanted) {
    const Range range(least, most);
    Choices fresh;
    for (const long long value : wanted)
      fresh.push_back(range.choice(std::max(least, std::min(most, value))));
    fresh.resize(std::min<Choice>(fresh.size(), longest));
    return draw(shortest, longest, range, fresh);
  }

  // As integers(), for a string. Shrinks towards the first letter.
  std::string word(long long shortest, long long longest, const std::string& letters) {
    return spelled(integers(shortest, longest, 0, static_cast<long long>(letters.size()) - 1),
                   letters);
  }

  std::string word(long long shortest, long long longest, const std::string& letters,
                   const std::string& wanted) {
    std::vector<long long> indices;
    for (const char letter : wanted)
      indices.push_back(static_cast<long long>(letters.find(letter)));
    return spelled(
        integers(shortest, longest, 0, static_cast<long long>(letters.size()) - 1, indices),
        letters);
  }

  // For making up what is `wanted`. Its draws are not recorded, so use them for nothing else.
  Random& random() { return random_; }

 private:
  using Choice = unsigned long long;
  using Choices = std::vector<Choice>;

  // Numbers the values from the one nearest to zero: first upwards, then downwards.
  struct Range {
    Range(long long least, long long most)
        : low(least), high(most), origin(std::max(least, std::min(most, 0LL))) {
      if (least > most)
        throw std::invalid_argument("gen::Source: the lower bound is above the upper one");
    }
    Choice top() const { return high - low; }
    long long value(Choice choice) const {
      return static_cast<long long>(choice <= high - origin ? origin + choice : high - choice);
    }
    Choice choice(long long number) const {
      return number >= static_cast<long long>(origin) ? number - origin : high - number;
    }
    Choice low, high, origin;
  };

  std::vector<long long> draw(long long shortest, long long longest, const Range& range,
                              const Choices& fresh) {
    std::vector<long long> values;
    // On the tape an element is its choice + 1, and 0 ends the list.
    for (Choice choice = 0;
         (choice = next(values.size() < fresh.size() ? fresh[values.size()] + 1 : 0)) > 0;) {
      if (static_cast<long long>(values.size()) < longest) {
        values.push_back(range.value(record(std::min(choice - 1, range.top()) + 1) - 1));
      }
    }
    while (static_cast<long long>(values.size()) < shortest)
      values.push_back(range.value(record(1) - 1));
    record(0);
    return values;
  }

  static std::string spelled(const std::vector<long long>& indices, const std::string& letters) {
    std::string text;
    for (const long long index : indices) text += letters[index];
    return text;
  }

  Choice next(Choice fresh) const {
    if (!replaying_) return fresh;
    Choice choice = 0;
    return std::cin >> choice ? choice : 0;
  }

  Choice record(Choice choice) const {
    if (record_) std::fprintf(record_, "%llu ", choice);
    return choice;
  }

  Choices invent(long long shortest, long long longest, Choice top) {
    const Choice spread = Range(shortest, longest).top();
    const Choice size = shortest + random_.up_to(spread >> random_.below(3));
    const Choice variety = random_.below(3) ? std::min<Choice>(top, 1 + random_.below(2)) : top;
    const Choice style = random_.below(4);  // 0 is uniform
    Choices list;
    while (list.size() < size) {
      const bool borrow = style > 1 && !history_.empty() && random_.below(3) > 0;
      const Choices from = borrow ? history_[random_.below(history_.size())] : list;
      if (style == 0 || from.empty() || random_.below(3) == 0) {
        list.push_back(random_.up_to(variety));
        continue;
      }
      const Choice start = random_.below(2) ? 0 : random_.below(from.size());
      const Choice stop =
          random_.below(2) ? from.size() : start + 1 + random_.below(from.size() - start);
      for (Choice i = start; i < stop && list.size() < size; ++i)
        list.push_back(std::min(from[i], top));
    }
    history_.push_back(list);
    return list;
  }

  bool replaying_;
  Random random_;
  std::FILE* record_;  // flushed at exit
  std::vector<Choices> history_;
};

}  // namespace gen
