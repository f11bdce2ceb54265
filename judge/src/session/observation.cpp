#include "session/observation.hpp"

#include <algorithm>
#include <array>

#include "base/strings.hpp"
#include "session/case_run.hpp"

namespace judge {
namespace {

using adapter::Shape;

// What the calls left in a table whose ends were marked.
struct Footprint {
  bool seen = false, written = false, grown = false, resized = false;
  bool keeps_first = true, clears_first = true;  // entry 0
  bool sets_entry_m = false, sets_last = false;

  void add(const std::vector<leetcode::Value>& table, const std::vector<leetcode::Value>& before) {
    const size_t m = before.size() - 2 - Shape::kMarkedTail;
    const auto is_set = [&](size_t i) {
      return i < table.size() && table[i].text != before[i].text;
    };
    seen = true;
    written |=
        !std::ranges::equal(table, before, {}, &leetcode::Value::text, &leetcode::Value::text);
    resized |= table.size() != before.size();
    grown |= table.size() > before.size();
    keeps_first &= before[0].text == Shape::kMarker && !table.empty() && !is_set(0);
    clears_first &= is_set(0) && table[0].text == "0";
    sets_entry_m |= is_set(m);
    sets_last |= is_set(m + 1);
  }
};

bool has_nonzero(const leetcode::Value& list) {
  return std::ranges::any_of(list.items,
                             [](const leetcode::Value& item) { return item.text != "0"; });
}

}  // namespace

std::vector<Case> stored_cases(const Plan& plan, const fs::path& folder) {
  std::vector<Case> cases;
  for (const fs::path& file : list_folder(folder)) {
    const fs::path answer = fs::path(file).replace_extension(".ans");
    if (file.extension() == ".in" && fs::exists(answer))
      cases.push_back(plan.make_case(file.stem(), file, answer));
  }
  return cases;
}

Observation::Observation(adapter::Adapter& adapter, size_t place, const std::vector<Shape>& shapes,
                         const LoadedProblem& loaded, Resources& resources)
    : adapter_(adapter),
      place_(place),
      loaded_(loaded),
      resources_(resources),
      samples_(stored_cases(*loaded.plan, adapter.wanted().folder / "data/sample")),
      others_(stored_cases(*loaded.plan, adapter.wanted().folder / "data/secret")) {
  if (samples_.empty()) std::swap(samples_, others_);
  built = adapter.build_function(place, shapes[0]);
  best = {shapes[0], Sign::result};
  const bool is_plain = shapes.size() == 1 && shapes[0].is_usual() &&
                        !shapes[0].find(Shape::Role::table) &&
                        function().result.item == adapter::Type::Item::whole;
  const bool is_settled =
      !built.program.built() || samples_.empty() || is_plain || choose_among(shapes);
  if (best.sign == Sign::result && !best.endless && function().name != adapter.wanted().name)
    follow_meaning(is_settled ? std::vector{best.shape} : shapes);
  if (best.shape.find(Shape::Role::ready_table)) built = adapter.build_function(place, best.shape);
  built.harness = adapter.harness_for(place, best.shape);
}

bool Observation::passes_stored_cases() {
  Attempt attempt{best.shape};
  run(attempt, samples_);
  if (attempt.passed == samples_.size()) run(attempt, others_);
  return attempt.passed == samples_.size() + others_.size();
}

bool Observation::needs_zeros() {
  if (!best.shape.find(Shape::Role::table) || best.shape.table == Shape::Table::empty) return false;
  Attempt cleared{best.shape}, marked{best.shape};
  marked.shape.marked = Shape::Marked::all;
  run(cleared, samples_);
  if (cleared.passed < samples_.size()) return false;
  run(marked, samples_);
  return marked.passed < samples_.size();
}

// Its signature is that of a search for the first match. So it is tried on the related problem for
// all matches, where a function with a bug may still fail a quarter of the cases. Those with no
// match come first, because they soon rule out every other meaning.
Observation::Meaning Observation::meaning_of(const Shape& shape) {
  using Result = WantedFunction::Result;
  const WantedFunction& wanted = adapter_.wanted();
  const auto lists = std::ranges::find(wanted.related, Result::list, &WantedFunction::result);
  if (wanted.result != Result::number || lists == wanted.related.end() ||
      shape.gives != Shape::Gives::value || shape.pads)
    return Meaning::index;
  std::vector<Case> cases = stored_cases(*loaded_.plan, lists->folder / "data/secret");
  const auto starts_in = [](const Case& test) {
    return split(read_file(test.answer, kMiB), "[], \r\n");
  };
  std::ranges::stable_sort(cases, {}, [&](const Case& test) { return starts_in(test).size(); });
  std::array<size_t, 4> misses{};  // for each meaning
  Attempt attempt{shape};
  for (const Case& test : cases) {
    const Strings starts = starts_in(test);
    std::string got, length;
    run(attempt, {test}, [&](const Strings& strings, const adapter::Returned& returned) {
      got = returned.value.text;
      length = std::to_string(strings[0].size());
    });
    // The right results for each meaning, in the order of Meaning. The index counts from 1.
    const Strings results = starts.empty()
                                ? Strings{"0", "0", "0", "null undefined false " + length}
                                : Strings{std::to_string(std::stoi(starts[0]) + 1),
                                          std::to_string(starts.size()), "1", starts[0]};
    for (size_t i = 0; i < misses.size(); ++i) misses[i] += !has(split(results[i]), got);
    if (attempt.endless || 4 * std::ranges::min(misses) > cases.size()) return Meaning::index;
  }
  return static_cast<Meaning>(std::ranges::min_element(misses) - misses.begin());
}

void Observation::follow_meaning(const std::vector<Shape>& shapes) {
  for (const Shape& shape : shapes) {
    const Meaning meaning = meaning_of(shape);
    if (meaning == Meaning::index || (meaning != Meaning::truth && !adapter_.chosen().empty()))
      continue;
    best.shape = shape;
    if (meaning == Meaning::truth) best.shape.gives = Shape::Gives::truth;
    if (meaning == Meaning::count)
      best = {.shape = shape, .sign = Sign::misfit, .other_kind = "the number of matches"};
    lacks_minus_one = meaning == Meaning::index_or_other;
    return;
  }
}

bool Observation::choose_among(const std::vector<Shape>& shapes) {
  std::vector<Attempt> attempts;
  for (const Shape& shape : shapes) {
    for (Attempt& attempt : table_shapes(shape)) {
      const bool is_only = shapes.size() == 1 && attempt.sign == Sign::result;
      if (!is_only && attempt.sign > Sign::misfit) run(attempt, samples_);
      const bool is_guess = shape.doubtful && (shape.pads || !shape.is_usual());
      attempt.shape.doubtful &= is_guess || attempt.passed == 0;
      attempts.push_back(attempt);
      if (is_guess || (!is_only && attempt.passed < samples_.size())) continue;
      best = attempt;
      if (shapes.size() > 1 && !shapes[1].pads) reason = ", as that passes the samples";
      return true;
    }
  }
  const bool is_close = std::ranges::count_if(attempts, [](const Attempt& each) {
                          return each.sign > Sign::misfit;
                        }) > 1;
  for (Attempt& attempt : attempts) {
    if (attempt.sign > Sign::misfit && (is_close || attempt.shape.doubtful)) run(attempt, others_);
    if (attempt.shape.doubtful && 2 * attempt.passed <= samples_.size() + others_.size())
      attempt = {attempt.shape, Sign::misfit};
  }
  // A doubtful shape comes last, so it is taken only if it does better.
  best = *std::ranges::max_element(attempts, {}, [](const Attempt& each) {
    return std::pair(!each.shape.doubtful || each.passed > 0, each.rank());
  });
  if (is_close) reason = ", as no other way does better on the stored cases";
  // With one role for each parameter, a type error is the function's own bug.
  if (best.sign == Sign::type_error && best.shape.is_usual() &&
      function().required() == adapter_.wanted().strings.size())
    best.sign = Sign::crash;
  return false;
}

// The sizes and the first indexes that the table may have, from what the function does to one
// that is marked. The sign is `result` if one is certain, and otherwise each is still to be
// tried.
std::vector<Attempt> Observation::table_shapes(Shape shape) {
  const std::optional<size_t> place = shape.find(Shape::Role::table);
  if (!place) return {{shape, Sign::crash}};
  Footprint left;
  Attempt marked{shape};
  const auto observer = [&](const Strings& strings, const adapter::Returned& returned) {
    left.add(leetcode::parse_value(returned.arguments[*place]).items,
             leetcode::parse_value(table_for(marked.shape, strings[0].size())).items);
  };
  // A function that needs entry 0 to be zero crashes on its marker.
  for (const Shape::Marked ends : {Shape::Marked::ends, Shape::Marked::last}) {
    marked.shape.marked = ends;
    if (!left.seen) run(marked, {samples_[0]}, observer);
  }
  if (left.seen ? !left.written : marked.sign < Sign::crash)
    return {{shape, std::min(marked.sign, Sign::misfit)}};
  const bool passes_marked = left.seen;
  const size_t first = shape.first_index;
  const bool has_length = !function().parameters[*place].type.is_pointer && first == 0;
  // A function that fills as many entries as there are crashes on a long table alone.
  if (Attempt exact{shape}; has_length && !passes_marked && !marked.endless) {
    exact.shape.table = Shape::Table::exact;
    run(exact, samples_);
    if (exact.passed == samples_.size() && exact.sign == Sign::result)
      return {{exact.shape, Sign::crash}};
  }
  // It may have a bug that the sample shows, or it may only read its table, as a test does.
  if (!left.seen && !marked.endless) run(marked, others_, observer);
  const Sign at_worst = left.written || marked.endless ? Sign::crash : Sign::unproven;
  std::vector<Attempt> attempts;
  const auto offer = [&](bool is_possible, Shape::Table table, size_t first_index) {
    shape.table = table;
    shape.first_index = first_index;
    // A function that clears or resizes its whole table means nothing by that entry.
    shape.sets_end = loaded_.plan->has_checker() && table == Shape::Table::spare && !left.resized &&
                     (first_index ? left.sets_last : left.sets_entry_m && !left.sets_last);
    if (is_possible) attempts.push_back({shape, at_worst, at_worst});
  };
  const bool from_one = left.seen && left.keeps_first && left.sets_entry_m;
  offer(left.grown, Shape::Table::empty, 0);
  if (!left.grown) {
    offer(has_length && left.sets_last, Shape::Table::exact, 0);
    offer(true, Shape::Table::spare, from_one ? 1 : first);
    offer(has_length && !passes_marked, Shape::Table::exact, 0);
    offer(left.seen && first == 0 && !from_one &&
              (left.keeps_first || (left.clears_first && left.sets_entry_m)),
          Shape::Table::spare, 1);
  }
  if (attempts.size() == 1 && passes_marked) attempts[0].sign = Sign::result;
  return attempts;
}

void Observation::run(Attempt& attempt, const std::vector<Case>& cases,
                      const adapter::CallHarness::Observer& observer) {
  std::optional<Sign> best_sign;
  const auto note = [&](Sign sign) { best_sign = std::max(best_sign.value_or(sign), sign); };
  // With a ready table, each shape has a wrapper of its own.
  BuiltSolution solution = attempt.shape.find(Shape::Role::ready_table)
                               ? adapter_.build_function(place_, attempt.shape)
                               : built;
  if (!solution.program.built()) return;
  solution.harness = adapter_.harness_for(
      place_, attempt.shape, [&](const Strings& strings, const adapter::Returned& returned) {
        // A table that is still all zeros proves nothing.
        note(!returned.other_kind.empty()                                         ? Sign::misfit
             : attempt.of_crash == Sign::unproven && !has_nonzero(returned.value) ? Sign::unproven
                                                                                  : Sign::result);
        attempt.other_kind = returned.other_kind;
        attempt.printed_several |= returned.printed_several;
        if (observer) observer(strings, returned);
      });
  for (Case test : cases) {
    if (observer) test.answer.clear();
    const Outcome outcome =
        judge_case(solution, observer ? Checkers{} : loaded_.checkers(), test, resources_);
    attempt.passed += outcome.passed() || outcome.fits_from_one;
    if (outcome.passed() || (outcome.verdict() == Verdict::WA && best_sign)) continue;
    const auto says = [&](const char* text) { return contains(outcome.messages, text); };
    asserted |= says("Assertion");
    // A string that is written to was meant to be a table.
    note(says("does not support item assignment") || says("'str' object has no attribute 'append'")
             ? Sign::misfit
         : says("TypeError") || says("AttributeError") ? Sign::type_error
                                                       : attempt.of_crash);
    attempt.endless |= outcome.verdict() == Verdict::TLE;
    if (attempt.endless) break;
  }
  if (best_sign) attempt.sign = attempt.sign == Sign::result ? attempt.sign : *best_sign;
}

}  // namespace judge
