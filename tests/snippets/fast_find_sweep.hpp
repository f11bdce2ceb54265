// Tests each instruction set of fast_find.hpp against the oracle, on texts and patterns that touch
// an unreadable page. It needs no test library, so that it can be cross-compiled.
#pragma once
#include <sys/mman.h>
#include <unistd.h>

#include <map>
#include <random>
#include <stdexcept>
#include <string_view>

#include "fast_find.hpp"
#include "naive.hpp"

namespace sweep {

using Search = void (*)(kmp::simd::Job&);

inline std::map<std::string, Search> instruction_sets() {
  using namespace kmp::simd;
  std::map<std::string, Search> sets{{"portable", search<Portable>}};
#ifdef KMP_FAST_X86
  sets["SSE2"] = search<Basic>;
  if (__builtin_cpu_supports("avx2")) sets["AVX2"] = search<Avx2>;
  if (__builtin_cpu_supports("avx512bw")) sets["AVX-512"] = search<Avx512>;
#elif defined(KMP_FAST_NEON)
  sets["NEON"] = search<Basic>;
#endif
  return sets;
}

// Memory between two unreadable pages. It is never freed.
class Fenced {
 public:
  Fenced() : size_(160 * sysconf(_SC_PAGESIZE)) {
    data_ = static_cast<char*>(
                mmap(nullptr, 3 * size_, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0)) +
            size_;
    if (mprotect(data_, size_, PROT_READ | PROT_WRITE) != 0)
      throw std::runtime_error("cannot map memory");
  }
  std::string_view place(const std::string& word, bool at_end) {
    char* start = data_ + (at_end ? size_ - word.size() : 0);
    word.copy(start, word.size());
    return {start, word.size()};
  }

 private:
  size_t size_;
  char* data_;
};

inline void check(const std::string& text, const std::string& pattern) {
  static Fenced texts, patterns;
  static const auto sets = instruction_sets();
  const std::vector<int> expected = naive::starts(text, pattern);
  const int first = expected.empty() ? -1 : expected[0];
  for (const bool at_end : {true, false}) {
    const std::string_view placed = texts.place(text, at_end),
                           wanted = patterns.place(pattern, at_end);
    for (const auto& [name, search] : sets) {
      std::vector<int> all;
      kmp::simd::Job listed{placed, wanted, &all, false, 0, -1},
          stopped{placed, wanted, nullptr, true, 0, -1},
          counted{placed, wanted, nullptr, false, 0, -1};
      for (kmp::simd::Job* job : {&listed, &stopped, &counted}) {
        if (job->last() >= kmp::simd::kBlock) {
          search(*job);
        } else if (job->last() >= 0) {
          kmp::simd::search_tiny(*job);  // the same on every set
        }
      }
      if (all == expected && stopped.first == first && counted.count == std::ssize(expected))
        continue;
      throw std::logic_error(
          std::string(name).append(" is wrong on '").append(pattern).append("' in '").append(text) +
          "'");
    }
  }
}

// Every text length up to `longest`, and so every alignment, with patterns around each threshold.
// Two more texts are long enough for the probes to be chosen, and to change.
inline void all_lengths(unsigned seed, size_t longest) {
  std::mt19937 random(seed);
  const auto letter = [&] { return "a\xff\0b"[random() % 2 ? 0 : random() % 4]; };
  for (size_t round = 0; round <= longest + 2; ++round) {
    const size_t size = round > longest + 1 ? 140000 : round > longest ? 9000 : round;
    for (const size_t length : {1, 2, 3, 4, 5, 6, 7, 8, 9, 16, 17, 18, 31, 33, 63, 64, 65, 130}) {
      std::string pattern, text;
      for (const size_t period = 1 + random() % (random() % 2 ? 4 : length);
           pattern.size() < length;) {
        pattern += pattern.size() < period || random() % length == 0
                       ? letter()
                       : pattern[pattern.size() - period];
      }
      while (text.size() < size) {
        const size_t from = random() % 3 || text.empty()
                                ? text.size()
                                : text.size() - 1 - random() % std::min<size_t>(text.size(), 4);
        for (size_t i = 0, more = from < text.size() ? random() % 80 : 0; i < more; ++i)
          text += text[from + i];
        text += random() % 4 ? pattern.substr(0, random() % 2 ? length : random() % length)
                             : std::string(1, letter());
      }
      text.erase(0, text.size() - size);
      check(text, pattern);
      // Long quiet stretches are skipped in strides.
      for (size_t at = random() % 99; at < size; at += 2000)
        text.replace(at, 1900, std::min<size_t>(1900, size - at), '.');
      if (size > 300) check(text, pattern);
    }
  }
}

// Writes the pattern into the text at both ends, and in between at gaps that take every remainder
// of the sampler's step. Every third copy has one wrong byte.
inline void plant(const std::string& pattern, std::string& text, std::mt19937& random) {
  const size_t length = pattern.size(), last = text.size() - length;
  for (size_t at = 0, copy = 0; at < last; at += 700 + random() % (2 * length)) {
    text.replace(at, length, pattern);
    if (++copy % 3 == 0) text[at + (random() % 2 ? length - 1 : random() % length)] ^= 1;
  }
  text.replace(last - random() % 2, length, pattern);
}

// For q-gram sampling: the patterns and texts on both sides of where it starts on each instruction
// set, and of where its step stops growing.
inline void long_patterns(unsigned seed) {
  using namespace kmp::simd;
  std::mt19937 random(seed);
  const auto word = [&](size_t size, unsigned letters) {
    std::string result(size, ' ');
    for (char& letter : result) letter = static_cast<char>(254 + random() % letters);
    return result;
  };
  for (const Index step : {Index{13}, Index{24}, Index{48}, kLeastStep, kMostStep}) {
    for (const Index beyond : {-1, 0, 1, 2000}) {
      for (const unsigned letters : {2, 256}) {
        if (step == kMostStep && letters == 2) continue;  // slow, and on the same path
        const Index length = step + kGram - 1 + beyond;
        std::string pattern = word(length, letters);
        std::string text = word(512 * step + length - (letters == 2 && beyond == 1), letters);
        plant(pattern, text, random);
        check(text, pattern);
        if (beyond != 1) continue;
        // Equal q-grams share a slot. A periodic stretch hands the rest to the probes and to KMP.
        for (size_t i = 7; i < pattern.size(); ++i) pattern[i] = pattern[i - 7];
        plant(pattern, text, random);
        for (size_t i = 0; i < text.size() / 20; ++i)
          text[text.size() * 9 / 10 + i] = pattern[i % 7];
        check(text, pattern);
      }
    }
  }
}

}  // namespace sweep
