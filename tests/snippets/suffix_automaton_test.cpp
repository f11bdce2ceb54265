#include "suffix_automaton.hpp"

#include <algorithm>
#include <set>

#include "naive.hpp"
#include "property.hpp"

TEST(SuffixAutomaton, AStateIsTheSubstringsThatEndAtTheSamePlaces) {
  for_all_words([](const Word& whole) {
    const Word word = whole.substr(0, 14);
    const kmp::SuffixAutomaton<> automaton(word);
    std::map<Word, Ints> stops{{"", {}}};
    for (int stop = 1; stop <= naive::size(word); ++stop) {
      for (int start = 0; start < stop; ++start)
        stops[word.substr(start, stop - start)].push_back(stop);
    }
    std::map<Word, int> state_of{{"", 0}};
    std::map<Ints, int> classes;
    for (const auto& [piece, ends] : stops) {  // a piece sorts after its prefixes
      if (piece.empty()) continue;
      const int state = state_of[piece] =
          automaton.step(state_of.at(piece.substr(0, piece.size() - 1)), piece.back());
      SAME(classes.emplace(ends, state).first->second, state);
      SAME(automaton.states.at(state).first_stop, ends[0]);
      SAME(automaton.step(state, 'a') >= 0, stops.contains(piece + 'a'));
    }
    for (const auto& [piece, state] : state_of) {
      const auto& own = automaton.states[state];
      HOLDS(naive::size(piece) <= own.length);
      if (state > 0) HOLDS(naive::size(piece) > automaton.states[own.link].length);
      if (state > 0)
        SAME(state_of.at(word.substr(own.first_stop - own.length, own.length)
                             .substr(own.length - automaton.states[own.link].length)),
             automaton.link(state));
    }
    SAME(automaton.states.size(), classes.size() + 1);
    SAME(automaton.distinct, std::ssize(stops) - 1);
    SAME(automaton.last, state_of.at(word));
  });
}

TEST(SuffixAutomaton, RowsGiveTheSameAutomaton) {
  for_all_words([](const Word& whole) {
    const std::vector<unsigned char> word(whole.begin(), whole.end());
    const kmp::SuffixAutomaton<unsigned char> maps(word);
    const kmp::SuffixAutomaton<unsigned char, 256, 0> rows(word);
    SAME(rows.states.size(), maps.states.size());
    SAME(rows.distinct, maps.distinct);
    for (int state = 0; state < std::ssize(rows.states); ++state) {
      SAME(rows.states[state].link, maps.states[state].link);
      for (const int letter : {0, 97, 98, 99, 255, 256})
        SAME(rows.step(state, letter), maps.step(state, letter));
    }
  });
  EXPECT_THROW((kmp::SuffixAutomaton<char, 26>("aB")), std::invalid_argument);
  EXPECT_EQ((kmp::SuffixAutomaton<char, 2>("ab").step(0, 'c')), -1);
}

TEST(SuffixAutomaton, FindsAndCountsAPatternAndMatchesAText) {
  for_all_pairs([](const Word& long_text, const Word& long_pattern) {
    const Word text = long_text.substr(0, 60), pattern = long_pattern.substr(0, 30);
    const kmp::SuffixAutomaton<> automaton(text);
    const int state = automaton.find(pattern);
    SAME(state < 0 ? 0 : automaton.occurrences().at(state),
         std::ssize(naive::starts(text, pattern)));
    SAME(state >= 0, text.find(pattern) != Word::npos);
    Ints lengths;
    for (size_t stop = 1, start = 0; stop <= text.size(); ++stop) {
      while (pattern.find(text.substr(start, stop - start)) == Word::npos) ++start;
      lengths.push_back(static_cast<int>(stop - start));
    }
    const kmp::SuffixAutomaton<> of_pattern(pattern);
    SAME(of_pattern.match_lengths(text), lengths);
    const Ints states = of_pattern.match_states(text);
    for (size_t i = 0; i < text.size(); ++i)
      SAME(states.at(i), of_pattern.find(text.substr(i + 1 - lengths[i], lengths[i])));
    Ints order = automaton.order();
    HOLDS(
        std::ranges::is_sorted(order, {}, [&](int each) { return automaton.states[each].length; }));
    std::ranges::sort(order);
    SAME(std::ssize(order), std::ssize(automaton.states));
    for (int k = 0; k < std::ssize(order); ++k) SAME(order[k], k);
  });
}

TEST(SuffixAutomaton, CountIsRightAfterEachLetterAndEachWord) {
  for_all_pairs([](const Word& long_text, const Word& long_pattern) {
    const Word text = long_text.substr(0, 12), pattern = long_pattern.substr(0, 3);
    kmp::SuffixAutomaton<> automaton;
    for (size_t size = 1; size <= text.size(); ++size) {
      automaton.extend(text[size - 1]);
      SAME(automaton.count(pattern), std::ssize(naive::starts(text.substr(0, size), pattern)));
    }
    if (text.empty()) return;
    automaton.add(pattern);
    SAME(automaton.count(pattern), std::ssize(naive::starts(text, pattern)) + 1);
    const int empty_matches = automaton.count(Word());
    automaton.add(Word());
    SAME(automaton.count(Word()), empty_matches + 1);
  });
}

TEST(SuffixAutomaton, SeveralWordsShareTheirSubstrings) {
  for_all_pairs([](const Word& one, const Word& other) {
    const std::vector<Word> words{one.substr(0, 9), other.substr(0, 7),
                                  one.substr(one.size() / 2, 3)};
    kmp::SuffixAutomaton<> added, by_hand;
    std::map<Word, std::vector<std::pair<size_t, size_t>>> stops;
    for (size_t k = 0; k < words.size(); ++k) {
      added.add(words[k]);
      SAME(added.last, added.find(words[k]));
      by_hand.last = 0;
      for (const char letter : words[k]) by_hand.extend(letter);
      for (size_t stop = 0; stop <= words[k].size(); ++stop) {
        for (size_t start = 0; start <= stop; ++start)
          stops[words[k].substr(start, stop - start)].emplace_back(k, stop);
      }
    }
    const Ints counts = added.occurrences(), hand_counts = by_hand.occurrences(),
               order = added.order();
    std::set<std::vector<std::pair<size_t, size_t>>> classes;
    for (const auto& [piece, ends] : stops) {
      classes.insert(ends);
      SAME(counts.at(added.find(piece)), std::ssize(ends));
      if (!piece.empty()) SAME(hand_counts.at(by_hand.find(piece)), std::ssize(ends));
      SAME(added.find(piece + 'a') >= 0, stops.contains(piece + 'a'));
    }
    SAME(added.distinct, std::ssize(stops) - 1);
    SAME(added.states.size(), classes.size());
    SAME(std::set(order.begin(), order.end()).size(), classes.size());
    HOLDS(std::ranges::is_sorted(order, {}, [&](int each) { return added.states[each].length; }));
  });
}
