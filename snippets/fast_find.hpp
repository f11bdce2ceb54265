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
#define KMP_FAST_UNROLL _Pragma("GCC unroll 8")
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
#ifdef __GNUC__
inline Index lowest(Mask mask) { return __builtin_ctzll(mask); }
#else
inline Index lowest(Mask mask) { return ones(~mask & (mask - 1)); }
#endif

// An instruction set is a vector of bytes, and the mask of its zero bytes.
struct Byte {
  using Narrower = Byte;
  char bytes;
  void fill(char byte) { bytes = byte; }
  Mask zeros() const { return !bytes; }
};
struct Portable {
  using Narrower = Byte;
  Mask bytes;
  void fill(unsigned char byte) { bytes = ~0ULL / 255 * byte; }
  Mask zeros() const {
    Mask each = ~0ULL / 255, low = each * 127, weights;
    std::memcpy(&weights, "\x01\x02\x04\x08\x10\x20\x40\x80", 8);  // any endian
    Mask flags = ~(((bytes & low) + low) | bytes | low) >> 7;
    return (flags * 255 & weights) * each >> 56;
  }
};
#if defined(KMP_FAST_X86) || defined(KMP_FAST_NEON)
template <class Half> struct Twice {
  using Narrower = Half;
  typedef char Vector __attribute__((vector_size(2 * sizeof(Half))));
  Vector bytes;
  void fill(char byte) { bytes = Vector{} + byte; }
};
struct Basic : Twice<Portable> {  // SSE2 or NEON, which need no asking
#ifdef KMP_FAST_X86
  Mask zeros() const { return _mm_movemask_epi8(__m128i(bytes == 0)); }
#else
  Mask zeros() const {
    auto bits =
        uint8x16_t(bytes == 0) & uint8x16_t(vdupq_n_u64(0x8040201008040201));
    return vaddv_u8(vget_low_u8(bits)) | vaddv_u8(vget_high_u8(bits)) << 8;
  }
#endif
};
#else
using Basic = Portable;
#endif

template <class Set> Mask equal_bytes(Ptr at, const Set& wanted) {
  Set loaded;
  std::memcpy(&loaded.bytes, at, sizeof loaded);
  loaded.bytes ^= wanted.bytes;
  return loaded.zeros();
}

// Here and below, the last vector overlaps the one before, to stay in bounds.
template <class Set> Index common_prefix(Ptr one, Ptr other, Index most) {
  const Index width = sizeof(Set);
  if (most < width)
    return most ? common_prefix<typename Set::Narrower>(one, other, most) : 0;
  for (Index at = 0;; at = std::min(at + width, most - width)) {
    Set wanted;
    std::memcpy(&wanted.bytes, other + at, width);
    Mask differ = equal_bytes(one + at, wanted) ^ ~0ULL >> (64 - width);
    if (differ) return at + lowest(differ);
    if (at + width == most) return most;
  }
}

// Bit i says whether text[i] is `byte`, for a size from 1 to 64.
template <class Set> Mask places(Ptr text, Index size, char byte) {
  const Index width = sizeof(Set), end = size - width;
  if (end < 0) return places<typename Set::Narrower>(text, size, byte);
  Set wanted;
  wanted.fill(byte);
  Mask mask = equal_bytes(text + end, wanted) << end;
  for (Index at = 0; at < end; at += width)
    mask |= equal_bytes(text + at, wanted) << at;
  return mask;
}

// Up to 64 starts: two probes, and nothing to set up.
inline void search_short(Job& job) {
  const Bytes text = job.text, pattern = job.pattern;
  const Index span = std::min(text.size, 64LL);
  Mask mask = places<Basic>(text.data, span, pattern.data[0]);
  if (!mask) return;
  mask &= places<Basic>(text.data + text.size - span, span,
                        pattern.data[pattern.size - 1]) >>
          (span - 1 - job.last());
  for (; mask; mask &= mask - 1) {
    Ptr at = text.data + lowest(mask);
    if (common_prefix<Basic>(at, pattern.data, pattern.size) == pattern.size)
      job.add(lowest(mask));
  }
}

const Index kBlock = 64;       // starts that the filter tests at once
const Index kMostProbes = 6;   // over four letters, 1.5% of blocks then pass
const Index kAlarmGap = 2048;  // a false alarm costs as one probe over this
const Index kTrialText = 1 << 15;  // text that pays for one change of probe
const Index kBudget = 8;           // bytes compared for each start, before KMP
const Index kLongMatch = 32;       // KMP leaves a shorter one to the filter

// The probes, in registers.
template <class Set, Index probes> struct Filter {
  Filter(const Job& job, const Index* offsets) {
    KMP_FAST_UNROLL for (Index k = 0; k < probes; ++k) {
      probed[k] = job.text.data + offsets[k];
      wanted[k].fill(job.pattern.data[offsets[k]]);
    }
  }
  // Bit i says whether every probe matches at block + i.
  Mask passes(Index block) const {
    Mask mask = 0;
    KMP_FAST_UNROLL for (Index at = 0; at < kBlock; at += sizeof(Set)) {
      Set differences{}, loaded;
      KMP_FAST_UNROLL for (Index k = 0; k < probes; ++k) {
        std::memcpy(&loaded.bytes, probed[k] + block + at, sizeof loaded);
        differences.bytes |= loaded.bytes ^ wanted[k].bytes;
      }
      mask |= differences.zeros() << at;
    }
    return mask;
  }
  Ptr probed[probes];
  Set wanted[probes];
};

// For more than 64 starts. Every start before `start` is decided.
template <class Set> struct Search {
  Job& job;
  const Index size, last;
  Index start, spent;
  Index offsets[kMostProbes];
  std::vector<int> table;

  // KMP, from a start where just `matched` bytes match. Returns the first start
  // that it leaves undecided.
  Index follow(Index from, Index matched) {
    const Ptr text = job.text.data, pattern = job.pattern.data;
    if (table.empty()) {
      table.resize(size + 1);
      for (int i = 1, border = 0; i < size; table[++i] = border) {
        while (border && pattern[i] != pattern[border]) border = table[border];
        if (pattern[i] == pattern[border]) ++border;
      }
    }
    for (;;) {
      // while the text keeps the matched part's period, each slide ends the
      // same
      Index period = matched - table[matched], stop = from + matched;
      Index run = common_prefix<Set>(text + stop, text + stop - period,
                                     job.text.size - stop);
      Index slides = run < period ? 1 : (run - (matched < size)) / period + 1;
      if (matched == size) job.add(from, slides, period);
      Index kept = matched + run - slides * period;
      // all the borders that still have that period expect the byte that broke
      // it
      if (kept < matched && kept >= 2 * period) kept = period + kept % period;
      from = stop + run - kept;
      if (kept < kLongMatch || from > last || job.done()) return from;
      matched = kept + common_prefix<Set>(text + from + kept, pattern + kept,
                                          size - kept);
    }
  }

  // Decides the starts of a block that passed, and returns how much the last
  // matched. `spent` never exceeds the budget of the starts so far.
  Index compare(Index block, Mask mask) {
    Index matched = 0;
    for (Index undecided = 0; mask; mask &= mask - 1) {
      Index at = block + lowest(mask);
      if (at < undecided) continue;
      matched = common_prefix<Set>(job.text.data + at, job.pattern.data, size);
      if (!matched || spent + matched < kBudget * (at + size)) {
        spent += matched + kLongMatch;
        if (matched == size) job.add(at);
      } else {
        undecided = follow(at, matched);
        start = std::max(start, undecided);
      }
    }
    return matched;
  }

  // Goes on with one filter until it raises too many alarms, and returns the
  // offset where the last of them failed. Each alarm is paid for by a gap.
  template <Index probes> Index scan(Index paid_until) {
    const Filter<Set, probes> filter(job, offsets);
    const bool exact = size <= probes;  // then what passes is a match
    const Index last_block = last + 1 - kBlock;
    while (start <= last && !job.done()) {
      // the first step is shorter, so that the first probe's loads are aligned
      Index at = start, block = std::min(at, last_block);
      Index step =
          kBlock - (Index)((std::size_t)(filter.probed[0] + at) % kBlock);
      Mask mask =
          filter.passes(block) >> (at - block) & ~0ULL >> (kBlock - step);
      if (exact && !job.starts && !job.first_only) {
        Index count = ones(mask);
        for (mask = 0; at + step <= last_block; step += kBlock)
          count += ones(filter.passes(at + step));
        job.count += count;
      }
      for (; !mask && at + step <= last_block; step = kBlock)
        mask = filter.passes(at += step);
      start = at + step;
      for (; exact && mask; mask &= mask - 1) job.add(at + lowest(mask));
      if (!mask) continue;
      Index matched = compare(at, mask);
      if (matched == size && size > kMostProbes) continue;
      paid_until = std::max(paid_until, start - 8 * kAlarmGap) + kAlarmGap;
      if (paid_until > start) return matched % size;
    }
    return 0;
  }

  // A longer text is worth more trials before another probe is added. Rare
  // bytes raise few alarms, so they stay longest.
  template <Index probes> void try_probes() {
    const Index trials = job.text.size / kTrialText;
    for (Index k = 0; k < probes && size <= probes; ++k) offsets[k] = k % size;
    for (Index trial = 0; start <= last && !job.done(); ++trial) {
      Index failed = scan<probes>(start - (trial ? 0 : trials * kAlarmGap / 4));
      if (trial == trials && probes < kMostProbes) return;
      offsets[trial % probes] = failed;
    }
  }
};

template <class Set> void search(Job& job) {
  const Index size = job.pattern.size;
  Search<Set> state{
      job, size, job.last(),
      0,   0,    {0, size - 1, size / 2, size / 4, size * 3 / 4, size * 3 / 8},
      {}};
  state.template try_probes<1>();
  state.template try_probes<2>();
  state.template try_probes<3>();
  state.template try_probes<4>();
  state.template try_probes<kMostProbes>();
}

#ifdef KMP_FAST_X86
struct Avx2 : Twice<Basic> {
  KMP_FAST_X86("avx2") Mask zeros() const {
    return (unsigned)_mm256_movemask_epi8(__m256i(bytes == 0));
  }
};
struct Avx512 : Twice<Avx2> {
  KMP_FAST_X86("avx512bw") Mask zeros() const {
    return _mm512_testn_epi8_mask(__m512i(bytes), __m512i(bytes));
  }
};
KMP_FAST_X86("avx2,bmi,bmi2") void search_avx2(Job& job) { search<Avx2>(job); }
KMP_FAST_X86("avx512bw,bmi,bmi2") void search_avx512(Job& job) {
  search<Avx512>(job);
}
#endif

inline void search_long(Job& job) {
#if defined(KMP_FAST_X86) && \
    !defined(_WIN32)  // MinGW misaligns AVX on the stack
  if (__builtin_cpu_supports("avx512bw")) return search_avx512(job);
  if (__builtin_cpu_supports("avx2")) return search_avx2(job);
#endif
  search<Basic>(job);
}

inline Job run(Job job) {
  if (job.pattern.size == 0) {
    job.add(0, job.text.size + 1);
  } else if (job.last() >= kBlock) {
    search_long(job);
  } else if (job.last() >= 0) {
    search_short(job);
  }
  return job;
}
}  // namespace simd

inline int fast_count(simd::Bytes text, simd::Bytes pattern) {
  return (int)simd::run({text, pattern, nullptr, false, 0, -1}).count;
}
inline std::vector<int> fast_find_all(simd::Bytes text, simd::Bytes pattern) {
  std::vector<int> starts;
  simd::run({text, pattern, &starts, false, 0, -1});
  return starts;
}
inline int fast_find(simd::Bytes text, simd::Bytes pattern) {
  return (int)simd::run({text, pattern, nullptr, true, 0, -1}).first;
}

}  // namespace kmp
#endif
