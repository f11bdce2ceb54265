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
