// By hashing, and with no tree. A letter adds or removes only the longest palindrome at its end, if
// that occurs nowhere else. It remembers the answers for each word, which makes it quick on our
// cases, though not on every input.
#include <bits/stdc++.h>

using Hash = unsigned long long;
const Hash kPrime = (1ULL << 61) - 1;

Hash times(Hash one, Hash other) {
  const __uint128_t product = static_cast<__uint128_t>(one) * other;
  return static_cast<Hash>((product >> 61) + (product & kPrime)) % kPrime;
}

// The word is letters[start, stop), with room at both ends.
struct Word {
  explicit Word(int room)
      : start(room),
        stop(room),
        last(2 * room),
        letters(last, ' '),
        powers(last + 1, 1),
        rising(last + 1),
        falling(last + 1) {
    for (int i = 0; i < last; ++i) powers[i + 1] = times(powers[i], 0x1d3f5a7c9e2b4861);
  }

  void push(bool at_back, char letter) {
    const int at = at_back ? stop++ : --start, known = at + !at_back, fresh = at + at_back;
    const Hash digit = at_back ? letter : kPrime - letter;
    letters[at] = letter;
    rising[fresh] = (rising[known] + times(digit, powers[at])) % kPrime;
    falling[fresh] = (falling[known] + times(digit, powers[last - at - 1])) % kPrime;
  }
  Hash hash(int from, int size) const {
    return times(rising[from + size] + kPrime - rising[from], powers[last - from]);
  }
  int place(bool at_back, int size) const { return at_back ? stop - size : start; }

  // The longest palindrome at that end, which has at most `size` letters.
  int longest(bool at_back, int size) const {
    for (size = std::min(size, stop - start); size > 1; --size) {
      const int from = place(at_back, size), to = from + size;
      if (letters[from] == letters[to - 1] &&
          hash(from, size) == times(falling[to] + kPrime - falling[from], powers[to]))
        break;
    }
    return size;
  }

  int start, stop, last;
  std::string letters;
  std::vector<Hash> powers, rising, falling;
};

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  int count = 0, longest_ever = 0;
  std::cin >> count;
  Word word(count);
  using Answer = std::array<int, 3>;
  Answer now{};
  std::unordered_map<Hash, Answer> answers{{0, now}};
  std::unordered_set<Hash> palindromes;
  for (int kind = 0; std::cin >> kind;) {
    const bool at_back = kind % 2 == 1, pushes = kind < 2;
    const int near = 1 + at_back, far = 2 - at_back, old_place = word.place(at_back, now[near]);
    char letter = 0;
    Hash lost = 0;
    if (pushes && std::cin >> letter) word.push(at_back, letter);
    if (!pushes) lost = word.hash(old_place, now[near]);
    if (!pushes) at_back ? --word.stop : ++word.start;
    const int size = word.stop - word.start;
    const auto entry = answers.emplace(word.hash(word.start, size), now);
    Answer& next = entry.first->second;
    if (entry.second) {
      next[near] = word.longest(at_back, pushes ? now[near] + 2 : longest_ever);
      next[far] = next[near] == size ? size : word.longest(!at_back, now[far]);
      longest_ever = std::max(longest_ever, next[near]);
      if (!pushes)
        next[0] -= !memmem(&word.letters[word.start], size, &word.letters[old_place], now[near]);
    }
    if (pushes) palindromes.insert(word.hash(word.place(at_back, next[near]), next[near]));
    if (pushes) next[0] = static_cast<int>(palindromes.size());
    if (next[0] < now[0]) palindromes.erase(lost);
    now = next;
    std::cout << now[0] << ' ' << now[1] << ' ' << now[2] << '\n';
  }
}
