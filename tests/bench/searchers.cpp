#include "searchers.hpp"

#include <hs/hs.h>

#include <cstring>
#include <memory>
#include <utility>

#include "all_snippets.hpp"
#include "typed.hpp"

// From peers/. Hyperscan's own choice of instructions cannot be changed, but it exports each.
extern "C" {
using Count = size_t(const char* text, size_t text_size, const char* pattern, size_t pattern_size);
Count memchr_count, stringzilla_avx2_count, stringzilla_avx512_count;
decltype(hs_scan) avx2_hs_scan;
}

namespace {

using Text = const std::string&;

// Out of line, so that no search is tuned by its caller.
#define SEARCH [[gnu::noinline]] size_t

SEARCH fast_count(Text text, Text pattern) { return kmp::fast_count(text, pattern); }
SEARCH fast_find_all(Text text, Text pattern) { return kmp::fast_find_all(text, pattern).size(); }
SEARCH find_all(Text text, Text pattern) { return kmp::find_all(text, pattern).size(); }

#ifdef KMP_HAS_RELEASED
SEARCH released_count(Text text, Text pattern) { return released::fast_count(text, pattern); }
#endif

SEARCH textbook(Text text, Text pattern) { return typed::find_all(text, pattern).size(); }

std::vector<int> glued_table(Text word) {
  std::vector<int> table(word.size());
  for (size_t i = 1; i < word.size(); ++i) {
    int j = table[i - 1];
    while (j > 0 && word[i] != word[j]) j = table[j - 1];
    table[i] = j + (word[i] == word[j]);
  }
  return table;
}

SEARCH glued(Text text, Text pattern) {
  const std::vector<int> table = glued_table(pattern + '\0' + text);
  const int size = static_cast<int>(pattern.size());
  std::vector<int> starts;
  for (int i = 2 * size; i < std::ssize(table); ++i) {
    if (table[i] == size) starts.push_back(i - 2 * size);
  }
  return starts.size();
}

// The baseline for long patterns: the q-gram sampler with no tuning and no bound on its worst case.
// It has q = 16, since a shorter q-gram says too little on two letters.
SEARCH plain_sampler(Text text, Text pattern) {
  const auto hash = [](const char* gram) {
    std::uint64_t halves[2];
    std::memcpy(halves, gram, sizeof halves);
    return (halves[0] * 0x9E3779B97F4A7C15 + halves[1] * 0xC2B2AE3D27D4EB4F) >> 50;
  };
  const int n = static_cast<int>(text.size()), m = static_cast<int>(pattern.size()), step = m - 15;
  std::vector<int> latest(1 << 14, -1), earlier(step);
  for (int i = 0; i < step; ++i) earlier[i] = std::exchange(latest[hash(&pattern[i])], i);
  size_t count = 0;
  for (int at = step - 1; at + 16 <= n; at += step) {
    for (int i = latest[hash(&text[at])]; i >= 0; i = earlier[i])
      count += at - i + m <= n && std::memcmp(&text[at - i], pattern.data(), m) == 0;
  }
  return count;
}

// `find` gives the first match from a position, or any position past the text.
size_t count_with(Text text, const auto& find) {
  size_t count = 0;
  for (size_t at = find(0); at < text.size(); at = find(at + 1)) ++count;
  return count;
}

SEARCH string_find(Text text, Text pattern) {
  return count_with(text, [&](size_t from) { return text.find(pattern, from); });
}

SEARCH libc_memmem(Text text, Text pattern) {
  return count_with(text, [&](size_t from) {
    const void* found =
        memmem(text.data() + from, text.size() - from, pattern.data(), pattern.size());
    return found ? static_cast<const char*>(found) - text.data() : std::ssize(text);
  });
}

SEARCH horspool(Text text, Text pattern) {
  const std::boyer_moore_horspool_searcher find(pattern.data(), pattern.data() + pattern.size());
  return count_with(text, [&](size_t from) {
    return find(text.data() + from, text.data() + text.size()).first - text.data();
  });
}

template <Count count>
size_t foreign(Text text, Text pattern) {
  return count(text.data(), text.size(), pattern.data(), pattern.size());
}

std::function<size_t()> hyperscan_for(const Row& row, Text pattern, bool avx2) {
  const hs_platform_info_t haswell{HS_TUNE_FAMILY_HSW, HS_CPU_FEATURES_AVX2, 0, 0};
  hs_database_t* compiled = nullptr;
  hs_compile_error_t* error = nullptr;
  if (hs_compile_lit(pattern.data(), 0, pattern.size(), HS_MODE_BLOCK, avx2 ? &haswell : nullptr,
                     &compiled, &error) != HS_SUCCESS) {
    hs_free_compile_error(error);
    return {};
  }
  hs_scratch_t* allocated = nullptr;
  hs_alloc_scratch(compiled, &allocated);
  const std::shared_ptr<hs_database_t> database(compiled, hs_free_database);
  const std::shared_ptr<hs_scratch_t> scratch(allocated, hs_free_scratch);
  return [&row, database, scratch, scan = avx2 ? avx2_hs_scan : hs_scan] {
    size_t count = 0;
    const auto on_match = [](unsigned, unsigned long long, unsigned long long, unsigned,
                             void* total) {
      ++*static_cast<size_t*>(total);
      return 0;
    };
    for (size_t i = 0; i < row.repeats(); ++i)
      scan(database.get(), row.text.data(), static_cast<unsigned>(row.text.size()), 0,
           scratch.get(), on_match, &count);
    return count;
  };
}

std::function<size_t()> hyperscan(const Row& row, bool avx2) {
  std::vector<std::function<size_t()>> searches;
  for (Text pattern : row.patterns) {
    if (!searches.emplace_back(hyperscan_for(row, pattern, avx2))) return {};
  }
  if (searches.size() == 1) return searches[0];
  return [searches] {
    size_t total = 0;
    for (const auto& search : searches) total += search();
    return total;
  };
}

Searcher direct(const char* name, Searcher::Kind kind, size_t (*count)(Text, Text)) {
  return {name, kind, [count](const Row& row) {
            return [count, &row] {
              size_t total = 0;
              for (Text pattern : row.patterns) {
                for (size_t i = row.repeats(); i > 0; --i) total += count(row.text, pattern);
              }
              return total;
            };
          }};
}

}  // namespace

bool Searcher::takes(Group group) const {
  if (kind == ours) return true;
  if (group == Group::sampled) return kind == sampler || kind == peer;
  return kind == listing || (group == Group::peers && kind != sampler);
}

std::vector<Searcher> searchers(bool avx2) {
  return {direct("fast_count", Searcher::ours, fast_count),
          direct("fast_find_all", Searcher::listing, fast_find_all),
          direct("find_all", Searcher::listing, find_all),
#ifdef KMP_HAS_RELEASED
          direct("released", Searcher::ours, released_count),
#endif
          direct("textbook KMP", Searcher::plain, textbook),
          direct("glued KMP", Searcher::plain, glued),
          direct("plain sampler", Searcher::sampler, plain_sampler),
          direct("string::find", Searcher::peer, string_find),
          direct("memmem", Searcher::peer, libc_memmem),
          direct("Horspool", Searcher::peer, horspool),
          direct("memchr", Searcher::peer, foreign<memchr_count>),
          direct("StringZilla", Searcher::peer,
                 avx2 ? foreign<stringzilla_avx2_count> : foreign<stringzilla_avx512_count>),
          {"Hyperscan", Searcher::peer, [avx2](const Row& row) { return hyperscan(row, avx2); }}};
}
