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
