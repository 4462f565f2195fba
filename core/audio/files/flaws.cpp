#include "core/audio/files/flaws.h"

#include "core/dsp/levels.h"

#include <fmt/ranges.h>

#include <sstream>

namespace auscult {
namespace {

constexpr std::string_view gap_comment_start = "Auscult 1 gaps_s";

} // namespace

Flaws Flaws::shifted(double by_s) const {
    Flaws moved = *this;
    for (double& gap_s : moved.gaps_s)
        gap_s += by_s;
    for (TimeSpan& span : moved.clipped)
        span = span.moved_by(by_s);
    return moved;
}

void FlawTracker::push(std::span<const float> samples) {
    constexpr std::int64_t shortest_run = 3;
    constexpr float quietest_clip = 0.02F;
    constexpr float steep_steps = 30;
    constexpr double joining_s = 0.05;
    if (!samples.empty() && peak(samples) < clipping_level * std::max(highest_, quietest_clip)) {
        count_ += std::ssize(samples);
        recent_.fill(samples.back());
        run_ = 1;
        return;
    }
    for (const float sample : samples) {
        const float size = std::abs(sample);
        const float change = std::abs(sample - recent_.back());
        highest_ = std::max(highest_, size);
        step_ = change > 0 ? std::min(step_, change) : step_;
        if (change > 0)
            is_steep_ = std::abs(sample - recent_.front()) > steep_steps * step_;
        const bool is_at_limit =
            size >= clipping_level ||
            (is_steep_ && size >= clipping_level * std::max(highest_, quietest_clip));
        run_ = is_at_limit && change == 0 ? run_ + 1 : 1;
        recent_ = {recent_[1], recent_[2], sample};
        ++count_;
        if (run_ < shortest_run)
            continue;
        const double start_s = static_cast<double>(count_ - run_) / rate_hz_;
        if (flaws_.clipped.empty() || start_s > flaws_.clipped.back().end_s + joining_s)
            flaws_.clipped.push_back({start_s, start_s});
        flaws_.clipped.back().end_s = seconds();
    }
}

void FlawTracker::note_gap() {
    flaws_.gaps_s.push_back(seconds());
}

void FlawTracker::forget_before(double time_s) {
    std::erase_if(flaws_.gaps_s, [=](double gap_s) { return gap_s < time_s; });
    std::erase_if(flaws_.clipped, [=](TimeSpan span) { return span.end_s < time_s; });
}

std::string gaps_to_comment(std::span<const double> gaps_s) {
    // libsndfile reads no comment longer than 2 kB.
    constexpr std::size_t most_gaps = 180;
    return fmt::format("{} {:.3f}", gap_comment_start,
                       fmt::join(gaps_s.first(std::min(gaps_s.size(), most_gaps)), " "));
}

std::vector<double> gaps_in_comment(const std::string& comment) {
    std::vector<double> gaps_s;
    if (!comment.starts_with(gap_comment_start))
        return gaps_s;
    std::istringstream numbers(comment.substr(gap_comment_start.size()));
    numbers.imbue(std::locale::classic());
    for (double gap_s = 0; numbers >> gap_s;)
        gaps_s.push_back(gap_s);
    return gaps_s;
}

} // namespace auscult
