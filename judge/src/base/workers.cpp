#include "base/workers.hpp"

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <thread>
#include <vector>

namespace judge {
namespace {
thread_local int current_worker = 0;

// How far a track has come.
struct Place {
  const Track* track;
  size_t stage = 0, taken = 0, running = 0;
  Steps steps{};

  bool has_step() const { return taken < steps.size(); }
  bool has_work() const { return has_step() || (running == 0 && stage < track->size()); }
  bool is_busy() const { return running > 0; }
};

}  // namespace

Poller::Poller(std::chrono::milliseconds pause, std::function<bool()> task)
    : thread_([this, pause, task = std::move(task)] {
        while (!task()) {
          std::unique_lock lock(mutex_);
          if (wake_.wait_for(lock, pause, [&] { return stopping_; })) return;
        }
      }) {}

Poller::~Poller() {
  std::unique_lock lock(mutex_);
  stopping_ = true;
  lock.unlock();
  wake_.notify_one();
  thread_.join();
}

int worker() { return current_worker; }

void parallel_for(size_t count, int jobs, const std::function<void(size_t)>& task) {
  std::atomic<size_t> next = 0;
  std::mutex mutex;
  std::exception_ptr failure;
  const auto work = [&](int id) {
    current_worker = id;
    try {
      for (size_t index = next++; index < count; index = next++) task(index);
    } catch (...) {
      next = count;
      const std::lock_guard lock(mutex);
      if (!failure) failure = std::current_exception();
    }
  };
  std::vector<std::thread> threads;
  for (int id = 1; id < jobs && static_cast<size_t>(id) < count; ++id)
    threads.emplace_back(work, id);
  work(0);
  for (std::thread& thread : threads) thread.join();
  if (failure) std::rethrow_exception(failure);
}

void run_tracks(const std::vector<Track>& tracks, int jobs) {
  std::vector<Place> places;
  places.reserve(tracks.size());
  for (const Track& track : tracks) places.push_back({&track});
  std::mutex mutex;
  std::condition_variable changed;
  std::exception_ptr failure;
  parallel_for(jobs, jobs, [&](size_t) {
    std::unique_lock lock(mutex);
    while (!failure) {
      const auto place = std::ranges::find_if(places, &Place::has_work);
      if (place == places.end()) {
        if (std::ranges::none_of(places, &Place::is_busy)) return;
        changed.wait(lock);
        continue;
      }
      const bool is_step = place->has_step();
      const size_t index = is_step ? place->taken++ : place->stage++;
      ++place->running;
      lock.unlock();
      try {
        Steps steps;
        if (is_step) place->steps[index]();
        if (!is_step) steps = (*place->track)[index]();
        lock.lock();
        if (!is_step) std::tie(place->steps, place->taken) = std::pair(std::move(steps), 0);
      } catch (...) {
        lock.lock();
        if (!failure) failure = std::current_exception();
      }
      --place->running;
      changed.notify_all();
    }
  });
  if (failure) std::rethrow_exception(failure);
}

}  // namespace judge
