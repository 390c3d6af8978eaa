#pragma once

#include <chrono>
#include <condition_variable>
#include <mutex>
#include <stop_token>
#include <thread>

namespace mathprog::marking {

/// A stop that comes after some seconds, or with an outer one.
class TimeLimit {
public:
    TimeLimit(int seconds, const std::stop_token& outer)
        : relay_(outer, Relay{source_}), timer_([this, seconds](const std::stop_token& ended) {
              std::mutex mutex;
              std::unique_lock lock(mutex);
              std::condition_variable_any().wait_for(lock, ended, std::chrono::seconds(seconds), [] { return false; });
              if (!ended.stop_requested())
                  source_.request_stop();
          }) {}

    std::stop_token token() const { return source_.get_token(); }

private:
    struct Relay {
        std::stop_source source;
        void operator()() { source.request_stop(); }
    };

    std::stop_source source_;
    std::stop_callback<Relay> relay_;
    std::jthread timer_;
};

} // namespace mathprog::marking
