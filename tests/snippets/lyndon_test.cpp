#include "lyndon.hpp"

#include "naive.hpp"
#include "property.hpp"

TEST(Lyndon, FactorsAreLyndonWordsThatNeverIncrease) {
  for_all_words([](const Word& word) {
    const Ints cuts = kmp::lyndon(word);
    SAME((Ints{cuts.front(), cuts.back()}), (Ints{0, naive::size(word)}));
    Word before;
    for (size_t k = 1; k < cuts.size(); ++k) {
      HOLDS(cuts[k - 1] < cuts[k]);
      const Word factor = word.substr(cuts[k - 1], cuts[k] - cuts[k - 1]);
      for (size_t i = 1; i < factor.size(); ++i) HOLDS(factor < factor.substr(i));
      HOLDS(k == 1 || factor <= before);
      before = factor;
    }
    SAME(kmp::lyndon(wide(word)), cuts);
  });
}
