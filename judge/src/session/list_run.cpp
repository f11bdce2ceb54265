#include "session/list_run.hpp"

#include <algorithm>

#include "base/decode.hpp"
#include "base/strings.hpp"
#include "session/case_run.hpp"

namespace judge {
namespace {

constexpr size_t kShortestPart = 2000;   // inputs, so that state has many calls in which to show
constexpr double kPauseSeconds = 1;      // after which the results so far are looked at
constexpr double kMostAfterFailure = 8;  // seconds, in which more failures may give a hint

}  // namespace

const adapter::CallHarness& caller_of(const BuiltSolution& solution) {
  return dynamic_cast<const adapter::CallHarness&>(*solution.harness);
}

InputList list_of_cases(const BuiltSolution& solution, const std::vector<Case>& cases) {
  InputList list;
  for (const Case& test : cases) {
    append(list.inputs,
           caller_of(solution).inputs_in(read_text(test.input, leetcode::kLargestCase)));
    if (solution.plan->counts_inputs) continue;
    const leetcode::Literals answer =
        adapter::values_in(read_text(test.answer, leetcode::kLargestCase));
    if (answer.size() != 1) throw Error("{} must hold one value", shown(test.answer));
    list.answers.push_back(answer[0].text);
  }
  return list;
}

ListRun::ListRun(const BuiltSolution& solution, const Program& program, bool relaxed,
                 const InputList& list, size_t most_parts, Resources& resources)
    : solution_(solution),
      program_(program),
      list_(list),
      limits_(limits_for(solution, solution.plan->model, relaxed)),
      resources_(resources),
      replies_(list.inputs.size()),
      failure_(list.inputs.size()) {
  const size_t size = list.inputs.size(),
               count = std::clamp<size_t>(size / kShortestPart, 1, most_parts);
  for (size_t i = 0; i < count; ++i) parts_.push_back({size * i / count, size * (i + 1) / count});
}

void ListRun::note_failure(size_t place) {
  for (size_t known = failure_; place < known && !failure_.compare_exchange_weak(known, place);) {
  }
}

void ListRun::show_progress(const Part& part, const CallsMade& made) {
  resources_.progress("trying the inputs of a list", done_, replies_.size());
  const double minutes = made.usage.wall_ms / 60000 * static_cast<double>(part.stop - part.start) /
                         static_cast<double>(made.done);
  if (minutes >= 1.5 && !has_warned_.exchange(true))
    resources_.warn(fmt::format(
        "{} takes so long for each call that its {} inputs need about {:.0f} minutes. To judge it "
        "without the small inputs, stop this with Ctrl-C and add --plain (PLAIN=1).",
        program_.name, replies_.size(), minutes));
}

void ListRun::run_part(size_t number) {
  if (number >= parts_.size() || parts_[number].made) return;
  Part& part = parts_[number];
  const adapter::CallHarness& caller = caller_of(solution_);
  const bool has_answers = !list_.answers.empty() && !solution_.plan->has_checker();
  std::vector<adapter::Request> requests;
  requests.reserve(part.stop - part.start);
  for (size_t i = part.start; i < part.stop; ++i)
    requests.push_back(caller.request_for(list_.inputs[i]));
  const auto call_at = [&](size_t i) { return CallLine{requests[i].line, limits_}; };
  const auto take = [&](size_t i, const std::string& line) {
    const size_t place = part.start + i;
    replies_[place] = caller.reply_in(line, requests[i], has_answers ? list_.answers[place] : "",
                                      *solution_.plan);
    ++done_;
    if (replies_[place].is_right) return true;
    if (part.wrong_line.empty()) part.wrong_line = line;
    note_failure(place);
    return true;
  };
  bool is_cut = false;
  const auto goes_on = [&](const CallsMade& made) {
    is_cut = failure_ < part.stop && made.usage.wall_ms >= kMostAfterFailure * 1000;
    if (!has_failed()) show_progress(part, made);
    return !is_cut;
  };
  part.made =
      make_calls(program_, {requests.size(), call_at, take, goes_on, kPauseSeconds}, resources_);
  if (part.made->done < requests.size() && !is_cut) note_failure(part.start + part.made->done);
}

void ListRun::finish() {
  for (size_t i = 0; i < parts_.size(); ++i) run_part(i);
}

std::vector<adapter::Reply> ListRun::replies() const {
  for (const Part& part : parts_) {
    const size_t stop = part.start + part.made.value().done;
    if (stop < part.stop) return {replies_.begin(), replies_.begin() + static_cast<long>(stop)};
  }
  return replies_;
}

Usage ListRun::usage() const {
  Usage all;
  for (const Part& part : parts_) {
    const Usage& usage = part.made.value().usage;
    all = {all.cpu_ms + usage.cpu_ms, all.wall_ms + usage.wall_ms,
           std::max(all.memory_kib, usage.memory_kib)};
  }
  return all;
}

const ListRun::Part& ListRun::failing_part() const {
  return *std::ranges::upper_bound(parts_, failure_.load(), {}, &Part::stop);
}

std::pair<Run, std::string> ListRun::failing_call() const {
  return {failing_part().made.value().run, failing_part().wrong_line};
}

std::string ListRun::calls_until_failure() const {
  const Part& part = failing_part();
  const size_t start = part.start + part.made.value().start;
  std::string calls;
  for (size_t i = start <= failure_ ? start : part.start; i <= failure_; ++i)
    calls += caller_of(solution_).request_for(list_.inputs[i]).line;
  return calls;
}

}  // namespace judge
