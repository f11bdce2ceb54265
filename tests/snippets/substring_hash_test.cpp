#include "substring_hash.hpp"

#include <bit>
#include <map>

#include "naive.hpp"
#include "property.hpp"

TEST(SubstringHash, IsEqualJustWhereTheRangesAre) {
  for_all_words([](const Word& whole) {
    std::map<Word, unsigned long long> hashes;
    std::map<unsigned long long, Word> pieces;
    for (const Word& word : {whole.substr(0, 12), whole.substr(whole.size() / 3, 9)}) {
      const kmp::SubstringHash hashed(word);
      for (int start = 0; start <= naive::size(word); ++start) {
        for (int stop = start; stop <= naive::size(word); ++stop) {
          const Word piece = word.substr(start, stop - start);
          const unsigned long long hash = hashed.hash(start, stop);
          SAME(hashes.emplace(piece, hash).first->second, hash);
          SAME(pieces.emplace(hash, piece).first->second, piece);
        }
      }
    }
  });
}

TEST(SubstringHash, WithstandsTheUsualCollisions) {
  Word thue_morse;
  for (unsigned i = 0; i < 8192; ++i) thue_morse += "ab"[std::popcount(i) % 2];
  const kmp::SubstringHash halves(thue_morse),
      numbers(std::vector<long long>{(1LL << 61) - 1, 0, -8});
  EXPECT_NE(halves.hash(0, 4096), halves.hash(4096, 8192));
  EXPECT_NE(numbers.hash(0, 1), numbers.hash(1, 2));
  EXPECT_NE(numbers.hash(2, 3), numbers.hash(1, 2));
}

TEST(Fingerprint, JoinsAsWordsDo) {
  for_all_words([](const Word& whole) {
    const Word word = whole.substr(0, 12);
    const kmp::SubstringHash hashed(word);
    std::map<kmp::Fingerprint, Word> pieces;
    std::map<Word, kmp::Fingerprint> prints;
    for (int start = 0; start <= naive::size(word); ++start) {
      kmp::Fingerprint joined;
      for (int stop = start; stop <= naive::size(word); ++stop) {
        const Word piece = word.substr(start, stop - start);
        const int middle = (start + stop) / 2;
        HOLDS(joined == hashed.fingerprint(start, stop));
        HOLDS(joined == hashed.fingerprint(start, middle) + hashed.fingerprint(middle, stop));
        SAME(joined.length, stop - start);
        SAME(joined.hash, hashed.hash(start, stop));
        SAME(pieces.emplace(joined, piece).first->second, piece);
        HOLDS(prints.emplace(piece, joined).first->second == joined);
        SAME(joined != hashed.fingerprint(0, stop - start), !word.starts_with(piece));
        joined = joined + kmp::Fingerprint::of(word[stop]);
      }
    }
  });
}

TEST(Fingerprint, ZerosCountAndAnEmptyTableHasOnlyTheEmptyRange) {
  const kmp::Fingerprint zero = kmp::Fingerprint::of(0);
  EXPECT_FALSE(zero == zero + zero);
  const kmp::Fingerprint one = kmp::Fingerprint::of(1);
  EXPECT_NE((zero + one).hash, one.hash);
  EXPECT_NE(zero.hash, kmp::Fingerprint().hash);
  EXPECT_TRUE(zero < zero + zero || zero + zero < zero);
  const kmp::SubstringHash empty[1];
  EXPECT_TRUE(empty[0].fingerprint(0, 0) == kmp::Fingerprint());
  EXPECT_EQ(empty[0].hash(0, 0), kmp::SubstringHash("a").hash(1, 1));
}

TEST(SubstringHash, KnowsEachCommonPrefix) {
  for_all_words([](const Word& word) {
    const kmp::SubstringHash hashed(word);
    const int size = naive::size(word);
    for (int i = 0; i <= size; i += 1 + size / 12) {
      for (int j = size; j >= 0; j -= 1 + size / 16) {
        const auto stop = std::mismatch(word.begin() + i, word.end(), word.begin() + j, word.end());
        SAME(hashed.lcp(i, j), stop.first - word.begin() - i);
      }
    }
  });
}

TEST(SubstringHash, ComparesRangesAsStringsDo) {
  for_all_words([](const Word& whole) {
    const Word word = whole.substr(0, 6);
    const kmp::SubstringHash hashed(word), numbers(wide(word));
    const int size = naive::size(word);
    for (int a = 0; a <= size; ++a) {
      for (int c = 0; c <= size; ++c) {
        for (const int b : {(a + size) / 2, size}) {
          for (const int d : {std::min(size, c + b - a), size}) {
            const int sign = word.compare(a, b - a, word, c, d - c);
            SAME(hashed.compare(a, b, c, d), (sign > 0) - (sign < 0));
            SAME(numbers.compare(a, b, c, d), (sign > 0) - (sign < 0));
          }
        }
      }
    }
  });
}

TEST(SubstringHash, OrdersNumbersOfEveryTypeByValue) {
  const auto order = [](auto low, auto high) {
    return kmp::SubstringHash(std::vector{low, high}).compare(0, 1, 1, 2);
  };
  EXPECT_EQ((Ints{order(-1, 1), order(1ULL, ~0ULL), order(false, true), order(1U, ~0U),
                  order(static_cast<signed char>(-1), static_cast<signed char>(1))}),
            Ints(5, -1));
}
