// Spreads independent jobs over the machine's cores.
#pragma once

#include <atomic>
#include <future>
#include <thread>
#include <vector>

namespace cantoscope {

/// Returns job(0) to job(count - 1) in order, and passes on an exception from any of them.
template <typename Job>
auto inParallel(size_t count, const Job& job) {
    std::vector<decltype(job(size_t{}))> results(count);
    std::atomic<size_t> next = 0;
    std::vector<std::future<void>> workers;
    for (unsigned i = 0; i < std::max(1U, std::thread::hardware_concurrency()); ++i) {
        workers.push_back(std::async(std::launch::async, [&] {
            for (size_t index = next++; index < count; index = next++) results[index] = job(index);
        }));
    }
    for (auto& worker : workers) worker.get();
    return results;
}

/// The same for jobs that return vectors, joined end to end.
template <typename Job>
auto gatherInParallel(size_t count, const Job& job) {
    decltype(job(size_t{})) all;
    for (auto& part : inParallel(count, job)) std::move(part.begin(), part.end(), std::back_inserter(all));
    return all;
}

}  // namespace cantoscope
