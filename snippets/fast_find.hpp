// find_all for bytes at the speed of SIMD: the first match or -1, all of them,
// or how many. It picks its instructions at run time.
//   kmp::fast_find("tobeornottobe", "ob")  ->  1
//   kmp::fast_find_all("aaaa", "aa")  ->  {0, 1, 2}
//   kmp::fast_count("aaaa", "")  ->  5
// A prefilter finds candidates by a few rare bytes or, for a long pattern, by
// q-gram sampling. They are verified within a linear budget, and then by KMP.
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
#define KMP_FAST_OUTLINE __attribute__((noinline, flatten, aligned(64)))
#define KMP_FAST_PREFETCH __builtin_prefetch
#else
#define KMP_FAST_INLINE inline
#define KMP_FAST_OUTLINE
#define KMP_FAST_PREFETCH (void)
#endif
#pragma pop_macro("base")
#pragma pop_macro("double")
#pragma pop_macro("int")

namespace kmp {
// A start is a place in the text where the pattern could begin. A candidate is
// a start that passes a prefilter, and a false positive if it is no match.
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
#ifdef __GNUC__
inline Index lowest(Mask mask) { return __builtin_ctzll(mask); }
#else
inline Index lowest(Mask mask) { return ones(~mask & (mask - 1)); }
#endif

// An instruction set has a vector of bytes, and gives the mask of its zeros.
// After `merge`, it has a zero if either vector had one. `call` compiles some
// work as a function of its own, in which the set's instructions are allowed.
struct AnyProcessor {
  template <class Work> KMP_FAST_OUTLINE static Mask call(Work work) {
    return work();
  }
};
struct Portable : AnyProcessor {
  Mask bytes;
  void fill(unsigned char byte) { bytes = ~0ULL / 255 * byte; }
  void merge(const Portable& other) { bytes = other.zeros() ? 0 : bytes; }
  Mask zeros() const {
    Mask each = ~0ULL / 255, low = each * 127, weights;
    std::memcpy(&weights, "\x01\x02\x04\x08\x10\x20\x40\x80", 8);  // any endian
    Mask flags = ~(((bytes & low) + low) | bytes | low) >> 7;
    return (flags * 255 & weights) * each >> 56;
  }
};
#ifdef KMP_FAST_X86
struct Basic : AnyProcessor {  // SSE2, which every x86-64 processor has
  __m128i bytes;
  void fill(char byte) { bytes = _mm_set1_epi8(byte); }
  void merge(const Basic& other) { bytes = _mm_min_epu8(bytes, other.bytes); }
  Mask zeros() const {
    return _mm_movemask_epi8(_mm_cmpeq_epi8(bytes, __m128i{}));
  }
};
struct Avx2 {
  __m256i bytes;
  KMP_FAST_X86("avx2") void fill(char byte) { bytes = _mm256_set1_epi8(byte); }
  KMP_FAST_X86("avx2") void merge(const Avx2& other) {
    bytes = _mm256_min_epu8(bytes, other.bytes);
  }
  KMP_FAST_X86("avx2") Mask zeros() const {
    return (unsigned)_mm256_movemask_epi8(_mm256_cmpeq_epi8(bytes, __m256i{}));
  }
  template <class Work>
  KMP_FAST_X86("avx2,bmi,bmi2")
  KMP_FAST_OUTLINE static Mask call(Work work) {
    return work();
  }
};
struct Avx512 {
  __m512i bytes;
  KMP_FAST_X86("avx512bw") void fill(char byte) {
    bytes = _mm512_set1_epi8(byte);
  }
  KMP_FAST_X86("avx512bw") void merge(const Avx512& other) {
    bytes = _mm512_min_epu8(bytes, other.bytes);
  }
  KMP_FAST_X86("avx512bw") Mask zeros() const {
    return _mm512_testn_epi8_mask(bytes, bytes);
  }
  template <class Work>
  KMP_FAST_X86("avx512bw,bmi,bmi2")
  KMP_FAST_OUTLINE static Mask call(Work work) {
    return work();
  }
};
#elif defined(KMP_FAST_NEON)
struct Basic : AnyProcessor {
  uint8x16_t bytes;
  void fill(char byte) { bytes = vdupq_n_u8(byte); }
  void merge(const Basic& other) { bytes = vminq_u8(bytes, other.bytes); }
  Mask zeros() const {
    auto bits = vceqzq_u8(bytes) & uint8x16_t(vdupq_n_u64(0x8040201008040201));
    return vaddv_u8(vget_low_u8(bits)) | vaddv_u8(vget_high_u8(bits)) << 8;
  }
};
#else
using Basic = Portable;
#endif

const Index kWidth = sizeof(Basic);
const Index kBlock = 64;        // starts that the prefilter tests at once
const Index kStride = 256;      // the same, where there are no candidates
const Index kShortText = 8192;  // a shorter text is too quick for any set-up
const Index kMostProbes = 9;    // on two letters, one block in eight passes
const Index kRareAlone = 8;     // a probe of this rarity is tried by itself
const Index kRareEnough = 10;   // two probes of this total rarity need no third
const Index kGap = 640;         // a candidate in so many bytes repays a probe
const Index kBurst = 6144;      // bytes over which candidates are averaged
const Index kRetryText = 65536;  // bytes of text for each try of another probe
const Index kBudget = 8;         // bytes verified for each start, before KMP
const Index kLongMatch = 32;     // KMP leaves a shorter one to the prefilter
const Index kGram = 16;          // q; with 8, two letters give only 256 q-grams
const Index kLeastStep = 112;    // with a shorter step, the probes are faster
const Index kMostStep = 1024;    // a longer one adds more set-up than it saves
const Index kHashBits = 14;      // the table of q-grams fits in the L1 cache

// A byte's share of a text is taken to be 1 in 2^rarity. Each hex digit is for
// the kind of text that has the most of it; see docs/reference/benchmarks.md.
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

// The SIMD prefilter. A probe is a byte of the pattern that each match has at a
// known offset. `probed` is where that lies in the text for the start 0.
template <class Set, Index count> struct Probes {
  Set wanted[count];
  Ptr probed[count];

  Probes(const Job& job, const Index (&offsets)[kMostProbes]) {
    KMP_FAST_UNROLL
    for (Index k = 0; k < count; ++k) {
      probed[k] = job.text.data + offsets[k];
      wanted[k].fill(job.pattern.data[offsets[k]]);
    }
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
      all.merge(differences);
    }
    return all.zeros() != 0;
  }
};

// Bit i says whether one[i] and other[i] differ.
template <class Set> Mask unequal(Ptr one, Ptr other) {
  Set left, right;
  std::memcpy(&left.bytes, one, sizeof left);
  std::memcpy(&right.bytes, other, sizeof right);
  left.bytes ^= right.bytes;
  return left.zeros() ^ (~0ULL >> (64 - sizeof(Set)));
}

template <class Set> Index common_prefix(Ptr one, Ptr other, Index most) {
  Index at = 0;
  for (; most - at >= Index(sizeof(Set)); at += sizeof(Set)) {
    const Mask different = unequal<Set>(one + at, other + at);
    if (different) return at + lowest(different);
  }
  while (at < most && one[at] == other[at]) ++at;
  return at;
}

// Bit i stands for the start block + i, at which the pattern's two ends match.
KMP_FAST_INLINE void add_matches(Job& job, Index block, Mask mask) {
  for (const Index end = job.pattern.size - 1; mask; mask &= mask - 1) {
    const Ptr text = job.text.data + block + lowest(mask);
    Index at = 1;  // a few bytes are compared sooner than memcmp is called
    while (end < 8 && at < end && text[at] == job.pattern.data[at]) ++at;
    if (end < 8 ? at >= end : !std::memcmp(text, job.pattern.data, end))
      job.add(block + lowest(mask));
  }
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
    const Probes<Basic, 1> front(job, {0}), back(job, {end});
    mask = front.passes<kWidth>(0) &
           back.passes<kWidth>(starts - kWidth) >> (kWidth - starts);
  } else {
    const Probes<Basic, 2> ends(job, {0, end});
    mask = ends.passes<kWidth>(starts - kWidth) << (starts - kWidth);
    for (Index at = 0; at < starts - kWidth; at += kWidth)
      mask |= ends.passes<kWidth>(at) << at;
  }
  add_matches(job, 0, mask);
}

// For a short text. The probes are the ends and a rare byte between them. It
// stops if there are too many candidates, and returns the first start left.
template <class Set> Index search_by_ends(Job& job) {
  const Index starts = job.last() + 1, final_block = starts - kBlock;
  const Ptr pattern = job.pattern.data;
  const Index end = job.pattern.size - 1;
  Index between = end - end / 2;
  if (starts > kStride && between > 1 &&
      rarity(pattern[between - 1]) > rarity(pattern[between]))
    --between;
  const Probes<Set, 3> ends(job, {0, between, end});
  if (starts <= 2 * kBlock) {  // two blocks need neither a loop nor a budget
    const Mask second = ends.template passes<kBlock>(final_block);
    add_matches(job, 0, ends.template passes<kBlock>(0));
    add_matches(job, kBlock, second >> (kBlock - final_block));
    return starts;
  }
  for (Index start = 0, verified = 0; start < starts; start += kBlock) {
    while (start + 2 * kBlock < starts &&
           !ends.template any_passes<2 * kBlock>(start))
      start += 2 * kBlock;
    const Index at = (std::min)(start, final_block);  // the last one overlaps
    Mask mask = ends.template passes<kBlock>(at) >> (start - at);
    if (!mask) continue;
    verified += ones(mask) * (std::max)(job.pattern.size, kLongMatch);
    if (verified > 2 * job.text.size + kStride || job.done()) return start;
    add_matches(job, start, mask);
  }
  return starts;
}

inline Index hash_of_gram(Ptr gram) {
  Mask halves[2];
  std::memcpy(halves, gram, kGram);
  return (halves[0] * 9 + halves[1]) * 0x9E3779B97F4A7C15 >> (64 - kHashBits);
}

// For more than a block of starts. Every start before `start` is decided.
template <class Set> struct Search {
  Job& job;
  Index start;
  const Index size = job.pattern.size, last = job.last();
  const Index final_block = last + 1 - kBlock;
  const Index burst = (std::max)(kBurst, last / 128);
  Index offsets[kMostProbes];  // of the probes in the pattern
  // Each candidate moves this on by its gap. If it overtakes `start`, there are
  // too many candidates, and the probes must change.
  Index due = -burst;
  Index verified = 0;      // bytes compared, and kLongMatch for each candidate
  char head[kWidth] = {};  // the pattern's first bytes
  std::vector<int> table;  // the prefix function, by length, once KMP needs it

  Search(Job& given, Index from) : job(given), start(from) {
    std::memcpy(head, job.pattern.data, (std::min)(size, kWidth));
    for (Index k = 0; k < kMostProbes; ++k) offsets[k] = k * size / kMostProbes;
  }

  // Dense matches call for a probe on every byte, as then a count needs no
  // verification. Beyond four bytes, that takes many more probes.
  Index match_gap(Index probes) const {
    if (size <= probes || size > kMostProbes) return 0;
    return size <= 4 ? kGap : kGap / 4;
  }

  // With a probe for each byte, every candidate is a match.
  template <Index count> void count_all(const Probes<Set, count>& probes) {
    auto hits = [&](Index at) { return probes.template passes<kBlock>(at); };
    const bool rare = count == 1 && rarity(*job.pattern.data) >= kRareEnough;
    Index at = start + probes.to_alignment(start);
    Index matches = ones(hits(start) << (start + kBlock - at));
    for (; at + kStride < final_block; at += kStride) {
      if (rare && !probes.template any_passes<kStride>(at)) continue;
      KMP_FAST_UNROLL
      for (Index i = 0; i < kStride; i += kBlock) matches += ones(hits(at + i));
    }
    for (; at < final_block; at += kBlock) matches += ones(hits(at));
    job.count += matches;
    start = at;
  }

  // The hot loop. It goes on while candidates are few, and the pattern's head
  // is enough to decide them. It calls nothing, so all stays in registers.
  template <Index count> void scan(const Probes<Set, count>& probes) {
    const Index stride = count <= 2 ? kStride : count == 3 ? 128 : kBlock;
    const Index stop = final_block - kWidth;  // so that a head can be compared
    const Mask in_head = ~(~0ULL << (std::min)(size, kWidth));
    const bool counts_heads = job.counts_only() && size <= kWidth;
    const Index gap = match_gap(count);
    Index at = start + probes.to_alignment(start), matches = 0, next_due = due;
    for (;; at += kBlock) {
      while (stride > kBlock && at + stride < stop &&
             !probes.template any_passes<stride>(at))
        at += stride;
      while (at < stop && !probes.template any_passes<kBlock>(at)) at += kBlock;
      if (at >= stop || next_due > at) break;
      Mask candidates = probes.template passes<kBlock>(at);
      for (; candidates; candidates &= candidates - 1) {
        const Ptr text = job.text.data + at + lowest(candidates);
        const bool same = !(unequal<Basic>(text, head) & in_head);
        if (same && !counts_heads) break;
        matches += same;
        next_due = (std::max)(next_due, at - burst) + (same ? gap : kGap);
      }
      if (candidates) break;
    }
    job.count += matches;
    due = next_due;
    start = at;
  }

  // Moves to the next block that needs verification, and gives its candidates.
  template <Index count> Mask prefilter() {
    return Set::call([this]() -> Mask {  // so that it has all the registers
      for (Index k = 0; size <= count && k < count; ++k)
        offsets[k] = (std::min)(k, size - 1);
      const Probes<Set, count> probes(job, offsets);
      if (start < final_block) {
        if (size <= count && job.counts_only()) {
          count_all(probes);
        } else if (const Mask found = probes.template passes<kBlock>(start)) {
          return found;
        } else {
          scan(probes);
        }
      }
      const Index at = (std::min)(start, final_block);  // the last overlaps
      return probes.template passes<kBlock>(at) >> (start - at);
    });
  }

  // KMP, from a start where just `matched` bytes match, until few do.
  void run_kmp(Index matched) {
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

  // Decides the candidate at `start`, and returns how many of its bytes match.
  Index verify() {
    const Index matched =
        common_prefix<Set>(job.text.data + start, job.pattern.data, size);
    if (matched && verified + matched >= kBudget * (start + size)) {
      run_kmp(matched);
    } else {
      verified += matched + kLongMatch;
      if (matched == size) job.add(start);
      ++start;
    }
    return matched;
  }

  // Decides the block at `start`, and returns the furthest mismatch or -1.
  Index verify_block(Mask candidates) {
    Index block = start, mismatch = -1;
    for (; candidates; candidates &= candidates - 1) {
      if (block + lowest(candidates) < start) continue;
      start = block + lowest(candidates);
      const Index matched = verify();
      if (matched < size) mismatch = (std::max)(mismatch, matched);
    }
    start = (std::max)(start, block + kBlock);
    return mismatch;
  }

  // q-gram sampling. A match at any of the next `step` starts covers the q-gram
  // at the last of them, so only that is read, and looked up in the pattern.
  // It stops early if candidates are frequent, or if KMP has had to take over.
  void sample_grams(Index step) {
    std::vector<unsigned short> latest(1 << kHashBits);  // by hash; 0 is none
    for (Index nth = 1; nth <= step; ++nth)
      latest[hash_of_gram(job.pattern.data + nth - 1)] = (unsigned short)nth;
    const Ptr grams = job.text.data + step - 1;
    for (Index found = 0; found * kGap < start + burst; ++found) {
      Index at = start;
      for (; at <= last && !latest[hash_of_gram(grams + at)]; at += step)
        KMP_FAST_PREFETCH(grams + (std::min)(at + 8 * step, last));
      start = at > last ? at : at + step - latest[hash_of_gram(grams + at)];
      if (start > last || job.done() || !table.empty()) return;
      verify();
    }
  }

  // Puts the rarest bytes first, and returns how many probes to start with. A
  // sample finds the text's common bytes. If it is all one byte, one is enough.
  Index choose_probes() {
    const Index samples = std::min<Index>(32, last / 8192);
    unsigned char seen[256] = {}, most = 0;
    for (Index k = 0; k < samples; ++k)
      most = (std::max)(most, ++seen[job.text.data[last / 32 * k] & 255]);
    const Index looked = (std::min)(size, std::min<Index>(255, last / 1024));
    Index best[3] = {-1, -1, -1};  // the rarities at the first three offsets
    for (Index at = 0; at < looked; ++at) {
      const unsigned char byte = job.pattern.data[at];
      Index score = rarity(byte), offset = at;
      while (score > 0 && (seen[byte] - 1) * (1 << score) > 2 * samples)
        --score;
      for (Index k = 0; k < 3 && score > best[2]; ++k) {
        if (score <= best[k]) continue;
        std::swap(score, best[k]);
        std::swap(offset, offsets[k]);
      }
    }
    if (most > 30 || best[0] >= kRareAlone) return 1;
    return best[0] + best[1] >= kRareEnough || size == 2 ? 2 : 3;
  }

  // When there are too many candidates, a probe moves to the last mismatch, so
  // that rare bytes stay longest. After some such tries, there are more probes.
  void run() {
    const Index step = (std::min)({size - kGram + 1, kMostStep, last / 512});
    const Index least_step = sizeof(Set) < 32 ? 3 * sizeof(Set) : kLeastStep;
    if (step >= least_step) sample_grams(step);
    if (start > last) return;
    Index probes = size == 1 ? 1 : choose_probes();
    for (Index tries = 0; start <= last && !job.done();) {
      const Mask candidates = probes == 1   ? prefilter<1>()
                              : probes == 2 ? prefilter<2>()
                              : probes == 3 ? prefilter<3>()
                              : probes == 4 ? prefilter<4>()
                              : probes == 6 ? prefilter<6>()
                                            : prefilter<kMostProbes>();
      const Index mismatch = verify_block(candidates);
      if (!candidates) continue;
      const Index gap = mismatch < 0 ? match_gap(probes) : kGap;
      const Index cost = mismatch >= kWidth ? 4 : 1;  // it left the hot loop
      due = (std::max)(due, start - burst) + cost * gap;
      if (due <= start) continue;
      due = start;
      // a single rare byte stays, and gets a second probe beside it
      if (probes > 1 || rarity(job.pattern.data[offsets[0]]) < kRareAlone) {
        if (mismatch >= 0) offsets[tries % probes] = mismatch;
        if (++tries <= last / kRetryText || probes == kMostProbes) continue;
      }
      probes += probes < 4 ? 1 : probes / 2;
      tries = 0;
      if (probes >= 4 && step * probes >= least_step) sample_grams(step);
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
    start = Set::call([&job] { return search_by_ends<Set>(job); });
  if (start > job.last()) return;
  Set::call([&job, start] {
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

// With two jobs, the one for a tiny text can stay in registers.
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
