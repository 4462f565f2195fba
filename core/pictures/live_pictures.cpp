#include "core/pictures/live_pictures.h"

#include "core/dsp/levels.h"

#include <algorithm>

namespace auscult {

LivePictures::LivePictures(int rate_hz) : history_(std::make_shared<Signal>(Signal{{}, rate_hz})) {}

void LivePictures::advance(std::span<const float> arrived, double elapsed_s) {
    waiting_.insert(waiting_.end(), arrived.begin(), arrived.end());
    const std::int64_t available = std::ssize(waiting_);
    const std::int64_t count = std::clamp(
        history_->index_at(elapsed_s), available - history_->index_at(most_waiting_s), available);
    append(std::span(waiting_).first(count));
    waiting_.erase(waiting_.begin(), waiting_.begin() + count);
}

void LivePictures::append(std::span<const float> samples) {
    std::vector<float>& kept = history_->samples;
    kept.insert(kept.end(), samples.begin(), samples.end());
    const std::int64_t needed = history_->index_at(shown.seconds() + 1);
    if (history_->size() > 2 * needed) {
        forgotten_samples_ += history_->size() - needed;
        kept.erase(kept.begin(), kept.end() - needed);
    }

    const std::int64_t second = (forgotten_samples_ + history_->size()) / history_->rate_hz;
    peaks_by_second_[second] = std::max(peaks_by_second_[second], auscult::peak(samples));
    peaks_by_second_.erase(peaks_by_second_.begin(),
                           peaks_by_second_.lower_bound(second + std::llround(shown.start_s)));
}

float LivePictures::peak() const {
    float highest = 0;
    for (const auto& [second, level] : peaks_by_second_)
        highest = std::max(highest, level);
    return highest;
}

const Picture& LivePictures::draw(const PictureStyle& style, int column_count) {
    const Columns columns = Columns::across(shown, column_count);
    const double forgotten_s = static_cast<double>(forgotten_samples_) / history_->rate_hz;
    const auto end_column =
        static_cast<std::int64_t>((forgotten_s + history_->seconds()) / columns.step_s);

    auto& [picture, drawn_end_column] = scrolls_[style.kind];
    if (picture.style != style || picture.columns != columns) {
        picture = Picture::blank(style, columns);
        drawn_end_column = end_column - column_count;
    }
    const auto shift =
        static_cast<int>(std::min<std::int64_t>(end_column - drawn_end_column, column_count));
    std::shift_left(picture.values.begin(), picture.values.end(), shift * picture.rows());
    drawn_end_column = end_column;

    // The last columns were drawn before all the sound that affects them had arrived.
    const int count =
        std::min(column_count, shift + 1 + static_cast<int>(reach_s(style) / columns.step_s));
    const double start_s = static_cast<double>(end_column - count) * columns.step_s - forgotten_s;
    Progress progress;
    const Picture newest =
        draw_picture({history_, nullptr}, style, {start_s, columns.step_s, count}, progress);
    std::ranges::copy(newest.values, picture.column(column_count - count).begin());
    return picture;
}

} // namespace auscult
