// find_all for bytes at the speed of SIMD: the first match or -1, all of them,
// or how many. It picks its instructions at run time.
//   kmp::fast_find("tobeornottobe", "ob")  ->  1
//   kmp::fast_find_all("aaaa", "aa")  ->  {0, 1, 2}
//   kmp::fast_count("aaaa", "")  ->  5
// A filter tests a few rare bytes of the pattern, its probes, at many starts.
// Starts that pass are compared out of a linear budget, and then by KMP.
// Time O(n + m), extra memory O(m). An empty pattern matches at 0..n.
// Verified: problems/cses-1753, problems/leetcode-28, problems/luogu-p3375.
#ifndef KMP_FAST_FIND_HPP
#define KMP_FAST_FIND_HPP
#pragma push_macro("int")  // the intrinsics need the real types
#pragma push_macro("double")
#pragma push_macro("base")  // Clang's intrinsics have a parameter of this name
#undef int
#undef double
#undef base
#include <algorithm>
#include <bitset>
#include <cstring>
#include <vector>
#if defined(__GNUC__) && defined(__x86_64__)
#define KMP_FAST_X86(features) __attribute__((target(features)))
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
#ifdef __GNUC__
#define KMP_FAST_INLINE __attribute__((always_inline)) inline
#define KMP_FAST_APART __attribute__((noinline, flatten, aligned(64)))
#else
#define KMP_FAST_INLINE inline
#define KMP_FAST_APART
#endif
#pragma pop_macro("base")
#pragma pop_macro("double")
#pragma pop_macro("int")

namespace kmp {
// In order: the job, the instruction sets, the probes, a search each for tiny,
// short and long texts, and the choice between them.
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
  bool counts_only() const { return !starts && !first_only; }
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
// After `absorb`, it has a zero if either vector had one. `apart` compiles some
// work as a function of its own, in which the set's instructions are allowed.
struct Anywhere {
  template <class Work> KMP_FAST_APART static Mask apart(Work work) {
    return work();
  }
};
struct Portable : Anywhere {
  Mask bytes;
  void fill(unsigned char byte) { bytes = ~0ULL / 255 * byte; }
  void absorb(const Portable& other) { bytes = other.zeros() ? 0 : bytes; }
  Mask zeros() const {
    Mask each = ~0ULL / 255, low = each * 127, weights;
    std::memcpy(&weights, "\x01\x02\x04\x08\x10\x20\x40\x80", 8);  // any endian
    Mask flags = ~(((bytes & low) + low) | bytes | low) >> 7;
    return (flags * 255 & weights) * each >> 56;
  }
};
#ifdef KMP_FAST_X86
struct Basic : Anywhere {  // the one that needs no asking: here SSE2
  __m128i bytes;
  void fill(char byte) { bytes = _mm_set1_epi8(byte); }
  void absorb(const Basic& other) { bytes = _mm_min_epu8(bytes, other.bytes); }
  Mask zeros() const {
    return _mm_movemask_epi8(_mm_cmpeq_epi8(bytes, __m128i{}));
  }
};
struct Avx2 {
  __m256i bytes;
  KMP_FAST_X86("avx2") void fill(char byte) { bytes = _mm256_set1_epi8(byte); }
  KMP_FAST_X86("avx2") void absorb(const Avx2& other) {
    bytes = _mm256_min_epu8(bytes, other.bytes);
  }
  KMP_FAST_X86("avx2") Mask zeros() const {
    return (unsigned)_mm256_movemask_epi8(_mm256_cmpeq_epi8(bytes, __m256i{}));
  }
  template <class Work>
  KMP_FAST_X86("avx2,bmi,bmi2")
  KMP_FAST_APART static Mask apart(Work work) {
    return work();
  }
};
struct Avx512 {
  __m512i bytes;
  KMP_FAST_X86("avx512bw") void fill(char byte) {
    bytes = _mm512_set1_epi8(byte);
  }
  KMP_FAST_X86("avx512bw") void absorb(const Avx512& other) {
    bytes = _mm512_min_epu8(bytes, other.bytes);
  }
  KMP_FAST_X86("avx512bw") Mask zeros() const {
    return _mm512_testn_epi8_mask(bytes, bytes);
  }
  template <class Work>
  KMP_FAST_X86("avx512bw,bmi,bmi2")
  KMP_FAST_APART static Mask apart(Work work) {
    return work();
  }
};
#elif defined(KMP_FAST_NEON)
struct Basic : Anywhere {
  uint8x16_t bytes;
  void fill(char byte) { bytes = vdupq_n_u8(byte); }
  void absorb(const Basic& other) { bytes = vminq_u8(bytes, other.bytes); }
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
const Index kStride = 256;       // and that it skips at once, in quiet text
const Index kShortText = 8192;   // a shorter one does not repay any set-up
const Index kMostProbes = 9;     // over two letters, one block in eight passes
const Index kRareAlone = 8;      // a probe of this rarity is tried by itself
const Index kRareEnough = 10;    // probes of this rarity in all need no more
const Index kAlarmGap = 640;     // one more probe over this costs a false alarm
const Index kCredit = 6144;      // quiet text that can always be saved up
const Index kTrialText = 65536;  // text that pays for trying one other probe
const Index kBudget = 8;         // bytes compared for each start, before KMP
const Index kLongMatch = 32;     // KMP leaves a shorter one to the filter

// A byte's share of a text is taken to be 1 in 2^rarity. Each hex digit is for
// the kind of text that has the most of it; docs/fast-find.md names them.
inline Index rarity(unsigned char byte) {
  const char digit =
      "ffffffffd75fffffffffffffffffffff"
      "2b8ad788777a7767999bccdccc77887a"  // from the space
      "8998a9a997ab98999e998ab98bebcbe4"  // @ and the capitals
      "c476536654a75644594445768698c8ef"
      "46567787777767878899488888787898"  // from 0x80, UTF-8
      "78987888799987775767658757666557"
      "ff8fffffffffffff23ffffffffffffff"
      "ff46555666fffff6ffffffffffffffff"[byte];
  return digit - (digit < 'a' ? '0' : 'a' - 10);
}

#ifdef __clang__  // its `flatten` goes only one call deep
#pragma clang attribute push(__attribute__((always_inline)), \
                             apply_to = function)
#endif

// Some bytes of the pattern, and where each lies in the text for the start 0.
template <class Set, Index count> struct Probes {
  Set wanted[count];
  Ptr probed[count];

  void aim(Index k, const Job& job, Index offset) {
    probed[k] = job.text.data + offset;
    wanted[k].fill(job.pattern.data[offset]);
  }
  // How far it is to the next start for which the first probe is aligned.
  Index to_alignment(Index at) const {
    return kBlock - (std::size_t)(probed[0] + at) % kBlock;
  }
  // Byte i is zero if the start at + i passes every probe.
  void differ(Index at, Set& differences) const {
    differences = Set();
    KMP_FAST_UNROLL
    for (Index k = 0; k < count; ++k) {
      Set loaded;
      std::memcpy(&loaded.bytes, probed[k] + at, sizeof loaded);
      differences.bytes |= loaded.bytes ^ wanted[k].bytes;
    }
  }
  // Bit i says whether the start at + i passes, for i below `width`.
  template <Index width> Mask passes(Index at) const {
    Mask mask = 0;
    KMP_FAST_UNROLL
    for (Index i = 0; i < width; i += sizeof(Set)) {
      Set differences;
      differ(at + i, differences);
      mask |= differences.zeros() << i;
    }
    return mask;
  }
  // The same as passes<width>(at) != 0, but quicker.
  template <Index width> bool any_passes(Index at) const {
    Set all, differences;
    differ(at, all);
    KMP_FAST_UNROLL
    for (Index i = sizeof(Set); i < width; i += sizeof(Set)) {
      differ(at + i, differences);
      all.absorb(differences);
    }
    return all.zeros() != 0;
  }
};

// Bit i says whether text[i] is `byte`.
inline Mask places_of(char byte, Ptr text) {
  Probes<Basic, 1> probe;
  probe.probed[0] = text;
  probe.wanted[0].fill(byte);
  return probe.passes<kWidth>(0);
}

// Bit i says whether one[i] and other[i] differ.
template <class Set> Mask unequal(Ptr one, Ptr other) {
  Set left, right;
  std::memcpy(&left.bytes, one, sizeof left);
  std::memcpy(&right.bytes, other, sizeof right);
  left.bytes ^= right.bytes;
  return left.zeros() ^ (~0ULL >> (64 - sizeof(Set)));
}

template <class Set> Index common_prefix(Ptr one, Ptr other, Index most) {
  const Index width = sizeof(Set);
  Index at = 0;
  for (; at + width <= most; at += width) {
    const Mask different = unequal<Set>(one + at, other + at);
    if (different) return at + lowest(different);
  }
  if (width > kWidth)
    return at + common_prefix<Basic>(one + at, other + at, most - at);
  while (at < most && one[at] == other[at]) ++at;
  return at;
}

// For a start at which the pattern's two ends match.
inline bool middle_matches(const Job& job, Index start) {
  const Ptr text = job.text.data + start, pattern = job.pattern.data;
  const Index end = job.pattern.size - 1;
  if (end > 16) return !std::memcmp(text, pattern, end);
  if (end >= 8)  // a fixed size needs no call
    return !std::memcmp(text, pattern, 8) &&
           !std::memcmp(text + end - 8, pattern + end - 8, 8);
  Index at = 1;
  while (at < end && text[at] == pattern[at]) ++at;
  return at >= end;
}

// Bit i stands for the start block + i, at which the two ends match.
KMP_FAST_INLINE void add_matches(Job& job, Index block, Mask mask) {
  for (; mask; mask &= mask - 1)
    if (middle_matches(job, block + lowest(mask)))
      job.add(block + lowest(mask));
}

// For at most a block of starts. The probes are the pattern's ends.
KMP_FAST_INLINE void search_tiny(Job& job) {
  const Ptr text = job.text.data, pattern = job.pattern.data;
  const Index end = job.pattern.size - 1, starts = job.last() + 1;
  Mask mask = 0;
  if (job.text.size < kWidth) {
    for (Index at = 0; at < starts; ++at)
      mask |= Mask(text[at] == pattern[0] && text[at + end] == pattern[end])
              << at;
  } else if (starts <= kWidth) {  // one vector at each end of the text
    mask = places_of(pattern[0], text) &
           places_of(pattern[end], text + job.text.size - kWidth) >>
               (kWidth - starts);
  } else {
    Probes<Basic, 2> ends;
    ends.aim(0, job, 0);
    ends.aim(1, job, end);
    mask = ends.passes<kWidth>(starts - kWidth) << (starts - kWidth) |
           ends.passes<kWidth>(0);
    for (Index at = kWidth; at < starts - kWidth; at += kWidth)
      mask |= ends.passes<kWidth>(at) << at;
  }
  add_matches(job, 0, mask);
}

// For a short text. The probes are the ends and a byte between them. It gives
// up when too many starts pass, and returns the first start that is undecided.
template <class Set> Index search_by_ends(Job& job) {
  const Index starts = job.last() + 1, final_block = starts - kBlock;
  const Ptr pattern = job.pattern.data;
  const Index end = job.pattern.size - 1;
  Index between = end - end / 2;
  if (starts > kStride && between > 1 &&
      rarity(pattern[between - 1]) > rarity(pattern[between]))
    --between;
  Probes<Set, 3> ends;
  ends.aim(0, job, 0);
  ends.aim(1, job, between);
  ends.aim(2, job, end);
  if (starts <= 2 * kBlock) {  // two blocks need neither a loop nor a budget
    const Mask second = ends.template passes<kBlock>(final_block);
    add_matches(job, 0, ends.template passes<kBlock>(0));
    add_matches(job, kBlock, second >> (kBlock - final_block));
    return starts;
  }
  for (Index start = 0, spent = 0; start < starts; start += kBlock) {
    while (start + 2 * kBlock < starts &&
           !ends.template any_passes<2 * kBlock>(start))
      start += 2 * kBlock;
    const Index at = (std::min)(start, final_block);  // the last one overlaps
    Mask mask = ends.template passes<kBlock>(at) >> (start - at);
    if (!mask) continue;
    spent += ones(mask) * (std::max)(job.pattern.size, kLongMatch);
    if (spent > 2 * job.text.size + kStride || job.done()) return start;
    add_matches(job, start, mask);
  }
  return starts;
}

// For more than a block of starts. Every start before `start` is decided.
// An alarm is a start that passes the probes.
template <class Set> struct Search {
  Job& job;
  const Index size, last, final_block;
  const Index credit;  // quiet text that can be saved up for a burst of alarms
  Index start;
  Index offsets[kMostProbes];  // of the probes in the pattern
  Index paid_until = -credit;  // the text up to here pays for the alarms
  Index spent = 0;             // on comparing
  char head[kWidth] = {};      // the pattern's first bytes
  std::vector<int> table;      // KMP's, once it is needed

  Search(Job& given, Index from)
      : job(given),
        size(job.pattern.size),
        last(job.last()),
        final_block(last + 1 - kBlock),
        credit((std::max)(kCredit, last / 128)),
        start(from) {
    std::memcpy(head, job.pattern.data, (std::min)(size, kWidth));
    // steps of 158/256, the golden ratio, spread the probes evenly
    for (Index k = 0; k < kMostProbes; ++k)
      offsets[k] = k * 158 % 256 * size >> 8;
  }

  // How much quiet text pays for an alarm. Beyond four, probes come several at
  // a time, so more alarms are borne.
  Index price(Index probes, bool is_match) const {
    if (is_match) {  // more probes help only if they can cover the pattern
      if (size <= probes || size > kMostProbes) return 0;
      return size <= 4 ? kAlarmGap : kAlarmGap / 4;
    }
    return probes <= 4 ? kAlarmGap : kAlarmGap / 4;
  }

  // With a probe for each byte, every alarm is a match.
  template <Index count> void count_alarms(const Probes<Set, count>& probes) {
    auto sift = [&](Index at) { return probes.template passes<kBlock>(at); };
    const bool rare = count == 1 && rarity(*job.pattern.data) >= kRareEnough;
    Index at = start + probes.to_alignment(start);
    Index matches = ones(sift(start) << (start + kBlock - at));
    for (; at + kStride < final_block; at += kStride) {
      if (rare && !probes.template any_passes<kStride>(at)) continue;
      KMP_FAST_UNROLL
      for (Index i = 0; i < kStride; i += kBlock) matches += ones(sift(at + i));
    }
    for (; at < final_block; at += kBlock) matches += ones(sift(at));
    job.count += matches;
    start = at;
  }

  // The hot loop. It moves on while alarms are paid for, and the pattern's head
  // is enough to decide them. It calls nothing, so all stays in registers.
  template <Index count> void skim(const Probes<Set, count>& probes) {
    // the more probes, the more alarms they were added for
    const Index stride = count <= 2 ? kStride : count == 3 ? 128 : kBlock;
    const Index stop = final_block - kWidth;  // leaves room to compare a head
    const Mask in_head = ~(~0ULL << (std::min)(size, kWidth));
    const bool counts_heads = job.counts_only() && size <= kWidth;
    const Index match_price = price(count, true);
    Index at = start + probes.to_alignment(start);
    Index matches = 0, paid = paid_until;
    for (;; at += kBlock) {
      while (stride > kBlock && at + stride < stop &&
             !probes.template any_passes<stride>(at))
        at += stride;
      while (at < stop && !probes.template any_passes<kBlock>(at)) at += kBlock;
      if (at >= stop || paid > at) break;
      Mask alarms = probes.template passes<kBlock>(at);
      for (; alarms; alarms &= alarms - 1) {
        const Ptr text = job.text.data + at + lowest(alarms);
        const bool same = !(unequal<Basic>(text, head) & in_head);
        if (same && !counts_heads) break;
        matches += same;
        paid = (std::max)(paid, at - credit) +
               (same ? match_price : price(count, false));
      }
      if (alarms) break;
    }
    job.count += matches;
    paid_until = paid;
    start = at;
  }

  // Moves to the next block that has to be compared, and gives its alarms.
  template <Index count> Mask filter() {
    Probes<Set, count> probes;
    KMP_FAST_UNROLL
    for (Index k = 0; k < count; ++k)
      probes.aim(k, job, size <= count ? (std::min)(k, size - 1) : offsets[k]);
    if (start < final_block) {
      if (size <= count && job.counts_only()) {
        count_alarms(probes);
      } else if (const Mask alarms = probes.template passes<kBlock>(start)) {
        return alarms;
      } else {
        skim(probes);
      }
    }
    const Index at = (std::min)(start, final_block);  // the last one overlaps
    return probes.template passes<kBlock>(at) >> (start - at);
  }

  // Each loop gets all the registers to itself.
  template <Index count> Mask filter_apart() {
    return Set::apart([this] { return filter<count>(); });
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
      Index run = common_prefix<Set>(text + stop, text + stop - period,
                                     last + size - stop);
      Index slides = run < period ? 1 : (run - (matched < size)) / period + 1;
      if (matched == size) job.add(start, slides, period);
      Index kept = matched + run - slides * period;
      // every border that still has that period expects the byte that broke it
      if (kept < matched && kept >= 2 * period) kept = period + kept % period;
      start = stop + run - kept;
      if (kept < kLongMatch || start > last || job.done()) return;
      matched = kept + common_prefix<Set>(text + start + kept, pattern + kept,
                                          size - kept);
    }
  }

  // Decides the block at `start`, and returns the furthest offset at which one
  // of its starts failed, or -1. What is `spent` stays linear in the text.
  Index compare(Mask mask) {
    Index block = start, failed = -1;
    for (; mask; mask &= mask - 1) {
      Index at = block + lowest(mask);
      if (at < start) continue;
      Index matched =
          common_prefix<Set>(job.text.data + at, job.pattern.data, size);
      if (matched < size) failed = (std::max)(failed, matched);
      if (!matched || spent + matched < kBudget * (at + size)) {
        spent += matched + kLongMatch;
        if (matched == size) job.add(at);
      } else {
        start = at;
        follow(matched);
      }
    }
    start = (std::max)(start, block + kBlock);
    return failed;
  }

  // Puts the rarest bytes first, and returns how many are rare enough together.
  // A byte that the pattern has again and again is no rarer in the text.
  Index choose_probes() {
    const Index looked = (std::min)(size, std::min<Index>(255, last / 1024));
    unsigned char seen[256] = {};
    auto byte = [&](Index at) { return (unsigned char)job.pattern.data[at]; };
    for (Index at = 0; at < looked; ++at) ++seen[byte(at)];
    Index best[3] = {-1, -1, -1};  // the rarities at the first three offsets
    for (Index at = 0; at < looked; ++at) {
      Index score = rarity(byte(at)), times = seen[byte(at)], offset = at;
      while (score > 0 && (times - 1) << score > 2 * looked) --score;
      for (Index k = 0; k < 3 && score > best[2]; ++k) {
        if (score <= best[k]) continue;
        std::swap(score, best[k]);
        std::swap(offset, offsets[k]);
      }
    }
    if (best[1] <= 1) return 1;  // the pattern is nearly all one byte
    return best[0] >= kRareAlone                           ? 1
           : best[0] + best[1] >= kRareEnough || size == 2 ? 2
                                                           : 3;
  }

  // Each alarm must be paid for by a stretch of quiet text. When one is not, a
  // probe moves to where it failed, so that rare bytes stay longest. After some
  // such trials, there are more probes.
  void run() {
    Index probes = size == 1 ? 1 : last < kShortText ? 3 : choose_probes();
    Index trial = 0;
    while (start <= last && !job.done()) {
      Mask mask = probes == 1   ? filter_apart<1>()
                  : probes == 2 ? filter_apart<2>()
                  : probes == 3 ? filter_apart<3>()
                  : probes == 4 ? filter_apart<4>()
                  : probes == 6 ? filter_apart<6>()
                                : filter_apart<kMostProbes>();
      Index failed = compare(mask);
      if (!mask) continue;
      const Index effort = failed >= kWidth ? 4 : 1;  // beyond the head
      paid_until = (std::max)(paid_until, start - credit) +
                   effort * price(probes, failed < 0);
      if (paid_until <= start) continue;
      paid_until = start;
      // a byte that is rare in most texts is joined, and not replaced
      const bool rare =
          probes == 1 && rarity(job.pattern.data[offsets[0]]) >= kRareAlone;
      if (!rare) {
        if (failed >= 0) offsets[trial % probes] = failed;
        if (++trial <= last / kTrialText || probes == kMostProbes) continue;
      }
      probes += probes < 4 ? 1 : probes / 2;
      trial = 0;
    }
  }
};

#ifdef __clang__
#pragma clang attribute pop
#endif

// The two parts are compiled apart, so that a short text pays for only one.
template <class Set> void search(Job& job) {
  Index start = 0;
  if (job.last() < kShortText)
    start = Set::apart([&job] { return search_by_ends<Set>(job); });
  if (start > job.last()) return;
  Set::apart([&job, start] {
    Search<Set>(job, start).run();
    return 0;
  });
}

inline void search_widest(Job& job) {
  const Index starts = job.last() + 1;
  if (starts > kStride && starts <= kShortText &&
      !std::memchr(job.text.data, *job.pattern.data, starts))
    return;
#if defined(KMP_FAST_X86) && !defined(_WIN32)  // MinGW misaligns AVX values
  if (__builtin_cpu_supports("avx512bw")) return search<Avx512>(job);
  if (__builtin_cpu_supports("avx2")) return search<Avx2>(job);
#endif
  search<Basic>(job);
}

// The two jobs are apart, so that the tiny one may stay in registers.
KMP_FAST_INLINE Job run(Bytes text, Bytes pattern, std::vector<int>* starts,
                        bool first_only) {
  if (pattern.size > 0 && text.size - pattern.size >= kBlock) {
    Job job{text, pattern, starts, first_only, 0, -1};
    search_widest(job);
    return job;
  }
  Job job{text, pattern, starts, first_only, 0, -1};
  if (pattern.size == 0) job.add(0, text.size + 1);
  if (pattern.size > 0 && job.last() >= 0) search_tiny(job);
  return job;
}
}  // namespace simd

inline int fast_count(simd::Bytes text, simd::Bytes pattern) {
  return (int)simd::run(text, pattern, nullptr, false).count;
}
inline std::vector<int> fast_find_all(simd::Bytes text, simd::Bytes pattern) {
  std::vector<int> starts;
  simd::run(text, pattern, &starts, false);
  return starts;
}
inline int fast_find(simd::Bytes text, simd::Bytes pattern) {
  return (int)simd::run(text, pattern, nullptr, true).first;
}

}  // namespace kmp
#endif
