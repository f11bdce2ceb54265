// find_all for byte strings at the speed of SIMD: the first match or -1, all of them, or how many.
//
//   kmp::fast_find("tobeornottobe", "ob")  ->  1
//   kmp::fast_find_all("aaaa", "aa")  ->  {0, 1, 2}
//   kmp::fast_count("aaaa", "")  ->  5
//
// Time O(n + m), extra memory O(m). A filter tests 64 starts at once against up to 32 bytes
// of the pattern, a bounded cost a start. Those that pass are compared a vector at a time, out of a
// budget of 8(n + m). When that runs short, KMP takes over until it has under 32 bytes matched.
// Needs contiguous bytes. Picks its instructions at run time. An empty pattern matches at 0..n.
// Verified: problems/cses-1753, problems/leetcode-28, problems/luogu-p3375.
#ifndef KMP_FAST_FIND_HPP
#define KMP_FAST_FIND_HPP
#pragma push_macro("int")  // the intrinsics need the real types
#pragma push_macro("double")
#undef int
#undef double
#include <algorithm>
#include <bitset>
#include <cstring>
#include <vector>
#if defined(__GNUC__) && defined(__x86_64__)
#define KMP_FAST_X86(features) __attribute__((target(features), flatten)) inline
#include <immintrin.h>
#elif defined(__GNUC__) && defined(__AARCH64EL__)
#define KMP_FAST_NEON
#include <arm_neon.h>
#endif
#pragma pop_macro("double")
#pragma pop_macro("int")

namespace kmp {
namespace simd {
using Mask = unsigned long long;
using Index = long long;
using Ptr = const char*;

struct Bytes {
  Bytes(Ptr string) : data(string), size(std::strlen(string)) {}
  template <class Sequence, class = char[sizeof(*std::declval<Sequence>().data()) == 1 ? 1 : -1]>
  Bytes(const Sequence& items) : data(reinterpret_cast<Ptr>(items.data())), size(items.size()) {}
  Ptr data;
  Index size;
};

struct Job {
  Bytes text, pattern;
  std::vector<int>* starts;  // null to count only
  Index enough, count;
  template <class Start>
  void add(Index many, Start start) {
    count += many = std::min(many, enough - count);
    if (!starts || many == 0) return;
    auto room = std::max<std::size_t>(starts->capacity(), 1);
    while (room < static_cast<std::size_t>(count)) room *= 2;
    starts->reserve(room);
    starts->resize(count);
    std::generate(starts->end() - many, starts->end(), [&] { return static_cast<int>(start()); });
  }
};

inline Index ones(Mask mask) { return std::bitset<64>(mask).count(); }
inline Index pop(Mask& mask) {  // the lowest bit
  const Index bit = ones(~mask & (mask - 1));
  mask &= mask - 1;
  return bit;
}

// Bit i says whether p[k][i] == q[k][i] for all three k, over `width` bytes from `from`.
template <class Set, unsigned width = 64>
Mask same(const Ptr (&p)[3], const Ptr (&q)[3], Index from = 0) {
  constexpr unsigned half = width > sizeof(Set) ? width / 2 : width;
  if (half < width)
    return same<Set, half>(p, q, from) | same<Set, half>(p, q, from + half) << half % 64;
  Set differences{}, one, other;
  const auto add = [&](int k) {
    std::memcpy(&one.bytes, p[k] + from, sizeof one);
    std::memcpy(&other.bytes, q[k] + from, sizeof other);
    differences.bytes |= one.bytes ^ other.bytes;
  };
  return add(0), add(1), add(2), differences.zeros();
}

template <class Set>
Index common_prefix(Ptr one, Ptr other, Index most) {
  if (most == 0 || *one != *other) return 0;  // a branch predicts where a mask must be waited for
  Index done = 0;
  for (; done + 64 <= most; done += 64) {
    Mask differ = ~same<Set>({one, one, one}, {other, other, other}, done);
    if (differ) return done + pop(differ);
  }
  while (done + 8 <= most && std::memcmp(one + done, other + done, 8) == 0) done += 8;
  while (done < most && one[done] == other[done]) ++done;
  return done;
}

// Runs KMP from a start whose first `matched` bytes are all that match. Returns the first start
// left undecided.
template <class Set>
Index follow(Job& job, Index start, Index matched, std::vector<int>& table) {
  const Ptr text = job.text.data, pattern = job.pattern.data;
  const Index size = job.pattern.size, last = job.text.size - size;
  if (table.empty()) {
    table.assign(size + 1, 0);
    for (int i = 1, border = 0; i < size; table[++i] = border) {
      while (border > 0 && pattern[i] != pattern[border]) border = table[border];
      if (border > 0 || pattern[i] == pattern[0]) ++border;
    }
  }
  for (;;) {
    // while the text keeps the period of the matched part, each slide ends as this start did
    const Index period = matched - table[matched], stop = start + matched;
    const Index run = common_prefix<Set>(text + stop, text + stop - period, last + size - stop);
    const Index slides = run < period ? 1 : (run - (matched < size)) / period + 1;
    if (matched == size) job.add(slides, [=]() mutable { return (start += period) - period; });
    Index kept = matched + run - slides * period;
    // all the borders that still have that period expect the byte that broke it
    if (kept < matched && kept >= 2 * period) kept = period + kept % period;
    start = stop + run - kept;
    if (kept < 32 || start > last || job.count == job.enough) return start;
    matched = kept + common_prefix<Set>(text + start + kept, pattern + kept, size - kept);
  }
}

template <class Set>
void search(Job& job) {
  const Ptr text = job.text.data, pattern = job.pattern.data;
  const Index size = job.pattern.size, last = job.text.size - size, head = size <= 32 ? size : 11;
  Index start = 0, turn = 2, misses = 0, spent = 0;
  if (size == 0) return job.add(last + 1, [=]() mutable { return start++; });
  // A probe tests one offset: each of the head's, and four where longer matches last broke.
  const Index probes = size > head ? head + 4 : head;
  alignas(64) char copies[34][64];
  Index offsets[34], order[34];
  const auto aim = [&](Index id, Index at) {
    std::memset(copies[id], pattern[offsets[id] = at], 64);
  };
  for (Index i = 0; i < probes + 2; ++i)
    aim(order[i] = i, i >= head ? 0 : i % 2 ? head - 1 - i / 2 : i / 2);
  const auto test = [&](Ptr block, Index i) {
    const Index a = order[i], b = order[i + 1], c = order[i + 2];
    return same<Set>({block + offsets[a], block + offsets[b], block + offsets[c]},
                     {copies[a], copies[b], copies[c]});
  };
  for (std::vector<int> table; start <= last && job.count < job.enough;) {
    Mask mask = 0;  // bit i: the head matches at start + i
    if (last < 63) {
      for (Index i = 0; i <= last; ++i)
        mask |= Mask{common_prefix<Set>(text + i, pattern, head) == head} << i;
    } else {
      const auto quiet = [&] { return start + 63 < last && !test(text + start, 0); };
      if (quiet()) {  // one shorter step aligns the first probe's loads
        start += 64 - reinterpret_cast<std::size_t>(text + start + offsets[order[0]]) % 64;
        while (quiet()) start += 64;
      }
      const Index block = std::min(start, last - 63);
      mask = ~0ULL;
      for (Index i = 0; mask && i < probes; i += 3) mask &= test(text + block, i);
      mask >>= start - block;
      if (!mask && probes > 3) {
        // a false alarm replaces one of the first three probes, so the rarest three stay longest
        turn = turn + 1 < probes ? turn + 1 : 3;
        std::swap(order[turn % 3], order[turn]);
      }
    }
    Index undecided = 0;
    if (size == head) job.add(ones(mask), [=]() mutable { return start + pop(mask); });
    while (size > head && mask) {
      const Index at = start + pop(mask);
      const Index matched =
          head + common_prefix<Set>(text + at + head, pattern + head, size - head);
      if (matched < size) aim(head + misses++ % 4, matched);
      if (spent + matched < 8 * (at + size)) {  // starting over is cheap, while it stays linear
        spent += matched + 96;
        job.add(matched == size, [=] { return at; });
        continue;
      }
      undecided = follow<Set>(job, at, matched, table);
      mask &= undecided - start < 64 ? ~0ULL << (undecided - start) : 0;
    }
    start = std::max(start + 64, undecided);
  }
}

// An instruction set is a vector type, and the mask of a vector's zero bytes.
struct Portable {
  Mask bytes;
  Mask zeros() const {
    Mask each = ~0ULL / 255, low = each * 127, weights;
    std::memcpy(&weights, "\x01\x02\x04\x08\x10\x20\x40\x80", 8);  // in either byte order
    return ((~(((bytes & low) + low) | bytes | low) >> 7) * 255 & weights) * each >> 56;
  }
};
#ifdef KMP_FAST_X86
struct Sse2 {
  __m128i bytes;
  Mask zeros() const { return _mm_movemask_epi8(_mm_cmpeq_epi8(bytes, __m128i{})); }
};
struct Avx2 {
  __m256i bytes;
  KMP_FAST_X86("avx2") Mask zeros() const {
    return 0xffffffffULL & _mm256_movemask_epi8(_mm256_cmpeq_epi8(bytes, __m256i{}));
  }
};
struct Avx512 {
  __m512i bytes;
  KMP_FAST_X86("avx512bw") Mask zeros() const { return _mm512_testn_epi8_mask(bytes, bytes); }
};
KMP_FAST_X86("sse2") void search_sse2(Job& job) { search<Sse2>(job); }
KMP_FAST_X86("avx2,bmi") void search_avx2(Job& job) { search<Avx2>(job); }
KMP_FAST_X86("avx512bw,bmi") void search_avx512(Job& job) { search<Avx512>(job); }
#elif defined(KMP_FAST_NEON)
struct Neon {
  uint8x16_t bytes;
  Mask zeros() const {
    const auto bits = vceqzq_u8(bytes) & vreinterpretq_u8_u64(vdupq_n_u64(0x8040201008040201));
    return vaddv_u8(vget_low_u8(bits)) | vaddv_u8(vget_high_u8(bits)) << 8;
  }
};
#endif

inline int run(Job job) {
#if defined(KMP_FAST_X86) && defined(_WIN32)  // MinGW misaligns AVX registers on the stack
  search_sse2(job);
#elif defined(KMP_FAST_X86)
  (__builtin_cpu_supports("avx512bw") ? search_avx512
   : __builtin_cpu_supports("avx2")   ? search_avx2
                                      : search_sse2)(job);
#elif defined(KMP_FAST_NEON)
  search<Neon>(job);
#else
  search<Portable>(job);
#endif
  return static_cast<int>(job.count);
}
}  // namespace simd

inline int fast_count(simd::Bytes text, simd::Bytes pattern) {
  return simd::run({text, pattern, nullptr, text.size + 1, 0});
}
inline std::vector<int> fast_find_all(simd::Bytes text, simd::Bytes pattern) {
  std::vector<int> starts;
  simd::run({text, pattern, &starts, text.size + 1, 0});
  return starts;
}
inline int fast_find(simd::Bytes text, simd::Bytes pattern) {
  std::vector<int> starts;
  return simd::run({text, pattern, &starts, 1, 0}) ? starts[0] : -1;
}

}  // namespace kmp
#endif
