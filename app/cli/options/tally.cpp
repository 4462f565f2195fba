#include "app/cli/options/tally.h"

#include "app/cli/command.h"

namespace auscult::cli {

void Tally::finish(std::size_t turn, std::optional<std::string> line) {
    const std::scoped_lock lock(mutex_);
    has_failed_ |= !line;
    waiting_[turn] = std::move(line);
    for (; waiting_.contains(printed_); waiting_.erase(printed_++))
        if (waiting_[printed_])
            write_ ? write_(*waiting_[printed_]) : fmt::print("{}\n", *waiting_[printed_]);
    std::fflush(stdout);

    const std::size_t finished = printed_ + waiting_.size();
    const auto now = std::chrono::steady_clock::now();
    if (total_ > 1 && (finished == total_ || now - shown_at_ >= std::chrono::seconds(1))) {
        print_message(fmt::format("{} of {} done", finished, total_));
        shown_at_ = now;
    }
}

} // namespace auscult::cli
