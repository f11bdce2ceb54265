#pragma once
#include <bits/stdc++.h>

// A window on a word that repeats for ever. Each end moves in or out by a letter, so the
// palindromes of the word come and go at both ends.
class Window {
 public:
  Window(std::string word, long long start) : word_(std::move(word)), start_(start), stop_(start) {}

  // An operation of that kind. In an empty window, it adds where it would remove.
  void move(int kind) {
    if (start_ == stop_) kind %= 2;
    const long long at = kind == 0   ? --start_
                         : kind == 1 ? stop_++
                         : kind == 2 ? start_++
                                     : --stop_;
    const auto size = static_cast<long long>(word_.size());
    write(kind, word_[(at % size + size) % size]);
  }
  void move(int kind, int times) {
    for (; times > 0; --times) move(kind);
  }
  // Another letter comes and goes at the front (0) or at the back (1).
  void visit(int side, char letter) {
    write(side, letter);
    write(side + 2, letter);
  }
  void print() const { std::cout << count_ << '\n' << lines_; }

 private:
  void write(int kind, char letter) {
    lines_ += std::to_string(kind) + (kind < 2 ? std::string{' ', letter, '\n'} : "\n");
    ++count_;
  }

  std::string word_, lines_;
  long long start_, stop_, count_ = 0;
};
