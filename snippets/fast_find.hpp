// find_all for bytes at the speed of SIMD: the first match or -1, all of them,
// or how many. It picks its instructions at run time.
//   kmp::fast_find("tobeornottobe", "ob")  ->  1
//   kmp::fast_find_all("aaaa", "aa")  ->  {0, 1, 2}
//   kmp::fast_count("aaaa", "")  ->  5
// A filter tests a few bytes of the pattern, its probes, at 64 starts at once.
// Starts that pass are compared out of a linear budget, and then by KMP.
// Time O(n + m), extra memory O(m). An empty pattern matches at 0..n.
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
#if defined(__clang__) || __GNUC__ >= 8
#define KMP_FAST_UNROLL _Pragma("GCC unroll 9")
#else
#define KMP_FAST_UNROLL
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
  template <
      class Sequence,
      class = char[sizeof(*std::declval<Sequence>().data()) == 1 ? 1 : -1]>
  Bytes(const Sequence& items)
      : data(reinterpret_cast<Ptr>(items.data())), size(items.size()) {}
  Ptr data;
  Index size;
};

struct Job {
  Bytes text, pattern;
  std::vector<int>* starts;  // null to count only
  bool first_only;
  Index count, first;
  Index last() const { return text.size - pattern.size; }  // the last start
  bool done() const { return first_only && count; }
  void add(Index start, Index many = 1, Index step = 1) {
    if (!count) first = start;
    count += many;
    for (; starts && many--; start += step) starts->push_back((int)start);
  }
};

inline Index ones(Mask mask) { return std::bitset<64>(mask).count(); }
inline Index lowest(Mask mask) {
#ifdef __GNUC__
  return __builtin_ctzll(mask);
#else
  return ones(~mask & (mask - 1));
#endif
}

// An instruction set is a vector of bytes, and the mask of its zero bytes.
struct Portable {
  Mask bytes;
  void fill(unsigned char byte) { bytes = ~0ULL / 255 * byte; }
  Mask zeros() const {
    Mask each = ~0ULL / 255, low = each * 127, weights;
    std::memcpy(&weights, "\x01\x02\x04\x08\x10\x20\x40\x80", 8);  // any endian
    Mask flags = ~(((bytes & low) + low) | bytes | low) >> 7;
    return (flags * 255 & weights) * each >> 56;
  }
};
#ifdef KMP_FAST_X86
struct Basic {  // the one that needs no asking: here SSE2
  __m128i bytes;
  void fill(char byte) { bytes = _mm_set1_epi8(byte); }
  Mask zeros() const {
    return _mm_movemask_epi8(_mm_cmpeq_epi8(bytes, __m128i{}));
  }
};
struct Avx2 {
  __m256i bytes;
  KMP_FAST_X86("avx2") void fill(char byte) { bytes = _mm256_set1_epi8(byte); }
  KMP_FAST_X86("avx2") Mask zeros() const {
    return (unsigned)_mm256_movemask_epi8(_mm256_cmpeq_epi8(bytes, __m256i{}));
  }
};
struct Avx512 {
  __m512i bytes;
  KMP_FAST_X86("avx512bw") void fill(char byte) {
    bytes = _mm512_set1_epi8(byte);
  }
  KMP_FAST_X86("avx512bw") Mask zeros() const {
    return _mm512_testn_epi8_mask(bytes, bytes);
  }
};
#elif defined(KMP_FAST_NEON)
struct Basic {
  uint8x16_t bytes;
  void fill(char byte) { bytes = vdupq_n_u8(byte); }
  Mask zeros() const {
    auto bits = vceqzq_u8(bytes) & uint8x16_t(vdupq_n_u64(0x8040201008040201));
    return vaddv_u8(vget_low_u8(bits)) | vaddv_u8(vget_high_u8(bits)) << 8;
  }
};
#else
using Basic = Portable;
#endif

const Index kWidth = sizeof(Basic);
const Index kBlock = 64;         // starts that the filter tests at once
const Index kShortText = 256;    // a shorter one does not repay any set-up
const Index kMostProbes = 9;     // over two letters, one block in eight passes
const Index kAlarmGap = 768;     // one more probe over this costs a false alarm
const Index kTrialText = 16384;  // text that pays for trying one other probe
const Index kBudget = 8;         // bytes compared for each start, before KMP
const Index kLongMatch = 32;     // KMP leaves a shorter one to the filter

// Bit i says whether each probed[k][at + i] is wanted[k], for i below `width`.
template <Index probes, Index width, class Set>
Mask passes(const Ptr* probed, const Set* wanted, Index at) {
  Mask mask = 0;
  KMP_FAST_UNROLL
  for (Index i = 0; i < width; i += sizeof(Set)) {
    Set differences{}, loaded;
    KMP_FAST_UNROLL
    for (Index k = 0; k < probes; ++k) {
      std::memcpy(&loaded.bytes, probed[k] + at + i, sizeof loaded);
      differences.bytes |= loaded.bytes ^ wanted[k].bytes;
    }
    mask |= differences.zeros() << i;
  }
  return mask;
}

inline Index common_prefix(Ptr one, Ptr other, Index most) {
  Index at = 0;
  for (Basic wanted; at + kWidth <= most; at += kWidth) {
    std::memcpy(&wanted.bytes, other + at, kWidth);
    Index same = lowest(~passes<1, kWidth>(&one, &wanted, at));
    if (same < kWidth) return at + same;
  }
  while (at < most && one[at] == other[at]) ++at;
  return at;
}

// For few starts: the probes are the pattern's ends, and never change.
inline void search_short(Job& job) {
  const Index size = job.pattern.size, starts = job.last() + 1;
  const Ptr pattern = job.pattern.data,
            probed[] = {job.text.data, job.text.data + size - 1};
  auto decide = [&](Index at) {
    if (!std::memcmp(*probed + at, pattern, size)) job.add(at);
  };
  Index start = 0;
  for (; starts < kWidth && start < starts; ++start)
    if (job.text.data[start] == *pattern) decide(start);
  Basic wanted[2];
  wanted[0].fill(*pattern);
  wanted[1].fill(pattern[size - 1]);
  for (; start < starts; start += kWidth) {
    Index at = std::min(start, starts - kWidth);  // the last vector overlaps
    Mask mask = passes<2, kWidth>(probed, wanted, at) >> (start - at);
    for (; mask; mask &= mask - 1) decide(start + lowest(mask));
  }
}

// For more than a block of starts. Every start before `start` is decided.
template <class Set> struct Search {
  Job& job;
  const Index size, last;
  Index start, spent, offsets[kMostProbes];
  std::vector<int> table;

  // Moves to the next block in which a start passes, or to the last, and gives
  // its mask. With a probe for each byte, it may count as it goes instead.
  template <Index probes> Mask filter() {
    Set wanted[probes];
    Ptr probed[probes];
    KMP_FAST_UNROLL
    for (Index k = 0; k < probes; ++k) {
      Index offset = size <= probes ? std::min(k, size - 1) : offsets[k];
      probed[k] = job.text.data + offset;
      wanted[k].fill(job.pattern.data[offset]);
    }
    auto sift = [&](Index at) {
      return passes<probes, kBlock>(probed, wanted, at);
    };
    Index at = start, count = 0, final_block = last + 1 - kBlock;
    if (size <= probes && !job.starts && !job.first_only)
      for (; at < final_block; at += kBlock) count += ones(sift(at));
    job.count += count;
    if (at < final_block && !sift(at))  // overlap, to align one probe's loads
      at += kBlock - (std::size_t)(*probed + at) % kBlock;
    while (at < final_block && !sift(at)) at += kBlock;
    start = at;
    return at < final_block ? sift(at)
                            : sift(final_block) >> (at - final_block);
  }

  // KMP, from a start where just `matched` bytes match, until little does.
  void follow(Index matched) {
    const Ptr text = job.text.data, pattern = job.pattern.data;
    if (table.empty()) {
      table.resize(size + 1);
      for (int i = 1, border = 0; i < size; ++i) {
        while (border && pattern[i] != pattern[border]) border = table[border];
        if (pattern[i] == pattern[border]) table[i + 1] = ++border;
      }
    }
    for (;;) {
      // while the text keeps the matched part's period, each slide ends alike
      Index period = matched - table[matched], stop = start + matched;
      Index run =
          common_prefix(text + stop, text + stop - period, last + size - stop);
      Index slides = run < period ? 1 : (run - (matched < size)) / period + 1;
      if (matched == size) job.add(start, slides, period);
      Index kept = matched + run - slides * period;
      // every border that still has that period expects the byte that broke it
      if (kept < matched && kept >= 2 * period) kept = period + kept % period;
      start = stop + run - kept;
      if (kept < kLongMatch || start > last || job.done()) return;
      matched = kept +
                common_prefix(text + start + kept, pattern + kept, size - kept);
    }
  }

  // Decides the block at `start`, and returns the furthest offset at which one
  // of its starts failed, or -1. What is `spent` stays linear in the text.
  Index compare(Mask mask) {
    Index block = start, failed = -1;
    for (; mask; mask &= mask - 1) {
      Index at = block + lowest(mask);
      if (at < start) continue;
      Index matched = common_prefix(job.text.data + at, job.pattern.data, size);
      if (matched < size) failed = std::max(failed, matched);
      if (!matched || spent + matched < kBudget * (at + size)) {
        spent += matched + kLongMatch;
        if (matched == size) job.add(at);
      } else {
        start = at;
        follow(matched);
      }
    }
    start = std::max(start, block + kBlock);
    return failed;
  }

  // Each alarm must be paid for by a stretch of quiet text. When one is not, a
  // probe moves to where it failed, so that rare bytes stay longest. After some
  // such trials, there are more probes.
  void run() {
    // steps of 158/256, the golden ratio, spread the probes evenly
    for (Index k = 0; k < kMostProbes; ++k)
      offsets[k] = k * 158 % 256 * size >> 8;
    const Index trials = last / kTrialText, credit = 8 * kAlarmGap;
    Index probes = trials ? 1 : 3, trial = 0, paid_until = -credit;
    while (start <= last && !job.done()) {
      Mask mask = probes == 1   ? filter<1>()
                  : probes == 2 ? filter<2>()
                  : probes == 3 ? filter<3>()
                  : probes == 4 ? filter<4>()
                  : probes == 6 ? filter<6>()
                                : filter<kMostProbes>();
      Index failed = compare(mask);
      // a true match is an alarm only if enough probes could make it exact
      if (failed < 0 && (size <= probes || size > kMostProbes)) continue;
      // beyond four, probes come several at a time, so more alarms are borne
      bool costly = probes > 4 || (failed < 0 && size > 4);
      paid_until = std::max(paid_until, start - credit) +
                   (costly ? kAlarmGap / 4 : kAlarmGap);
      if (paid_until <= start) continue;
      paid_until = start;
      if (failed >= 0) offsets[trial % probes] = failed;
      if (++trial <= trials || probes == kMostProbes) continue;
      probes += probes < 4 ? 1 : probes / 2;
      trial = 0;
    }
  }
};

template <class Set> void search(Job& job) {
  Search<Set>{job, job.pattern.size, job.last(), 0, 0, {}, {}}.run();
}
#ifdef KMP_FAST_X86
KMP_FAST_X86("avx2,bmi,bmi2") void search_avx2(Job& job) { search<Avx2>(job); }
KMP_FAST_X86("avx512bw,bmi,bmi2") void search_avx512(Job& job) {
  search<Avx512>(job);
}
#endif

inline void run(Job& job) {
  if (job.last() < 0) return;
  if (job.pattern.size == 0) return job.add(0, job.text.size + 1);
  if (job.last() < kBlock || job.text.size < kShortText)
    return search_short(job);
  if (!std::memchr(job.text.data, *job.pattern.data, job.last() + 1)) return;
#if defined(KMP_FAST_X86) && !defined(_WIN32)  // MinGW misaligns AVX values
  if (__builtin_cpu_supports("avx512bw")) return search_avx512(job);
  if (__builtin_cpu_supports("avx2")) return search_avx2(job);
#endif
  search<Basic>(job);
}
}  // namespace simd

inline int fast_count(simd::Bytes text, simd::Bytes pattern) {
  simd::Job job{text, pattern, nullptr, false, 0, -1};
  run(job);
  return (int)job.count;
}
inline std::vector<int> fast_find_all(simd::Bytes text, simd::Bytes pattern) {
  std::vector<int> starts;
  simd::Job job{text, pattern, &starts, false, 0, -1};
  run(job);
  return starts;
}
inline int fast_find(simd::Bytes text, simd::Bytes pattern) {
  simd::Job job{text, pattern, nullptr, true, 0, -1};
  run(job);
  return (int)job.first;
}

}  // namespace kmp
#endif
