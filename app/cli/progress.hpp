#pragma once

#include <chrono>
#include <iostream>

#include "app/platform/system.hpp"

namespace pivotlab::cli {

/// A count on one line of the terminal, for work that lasts. Scripts, which have no terminal, see nothing.
class ProgressLine {
 public:
  explicit ProgressLine(std::string what) : what_(std::move(what)) {}
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine() {
    if (width_ > 0) std::cerr << '\r' + std::string(width_, ' ') + '\r';
  }

  /// `total` is 0 where it is not known.
  void show(std::size_t done, std::size_t total = 0) {
    if (!is_wanted_ || Clock::now() < due_) return;
    due_ = Clock::now() + interval;
    const std::string line =
        what_ + ": " + std::to_string(done) + (total > 0 ? " of " + std::to_string(total) : "");
    width_ = line.size();
    std::cerr << '\r' + line;
  }

 private:
  using Clock = std::chrono::steady_clock;
  static constexpr std::chrono::milliseconds interval{100};

  std::string what_;
  bool is_wanted_ = errors_go_to_terminal();
  Clock::time_point due_ = Clock::now() + interval;
  std::size_t width_ = 0;
};

}  // namespace pivotlab::cli
