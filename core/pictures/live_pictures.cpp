#include "core/pictures/live_pictures.h"

#include "core/dsp/levels.h"

#include <algorithm>

namespace auscult {

LivePictures::LivePictures(int rate_hz) : history_{std::make_shared<Signal>(Signal{{}, rate_hz})} {}

void LivePictures::advance(std::span<const float> arrived, double elapsed_s) {
    waiting_.insert(waiting_.end(), arrived.begin(), arrived.end());
    const std::int64_t available = std::ssize(waiting_);
    const std::int64_t count =
        std::clamp(history_.signal->index_at(elapsed_s),
                   available - history_.signal->index_at(most_waiting_s), available);
    append(std::span(waiting_).first(count));
    waiting_.erase(waiting_.begin(), waiting_.begin() + count);
}

void LivePictures::History::forget_the_unseen() {
    const std::int64_t needed = signal->index_at(shown.seconds() + 1);
    if (signal->size() <= 2 * needed)
        return;
    forgotten_samples += signal->size() - needed;
    signal->samples.erase(signal->samples.begin(), signal->samples.end() - needed);
}

const LivePictures::History& LivePictures::history_at(int rate_hz) {
    const int step = history_.signal->rate_hz / rate_hz;
    if (step == 1)
        return history_;
    const std::int64_t first = history_.forgotten_samples / step;
    if (!decimated_.signal || decimated_.signal->rate_hz != rate_hz || decimated_.end() < first)
        decimated_ = {std::make_shared<Signal>(Signal{{}, rate_hz}), first};
    const std::int64_t end = (history_.end() - std::llround(SincReader::reach(step))) / step;
    for (std::int64_t i = decimated_.end(); i < end; ++i)
        decimated_.signal->samples.push_back(
            reader_.at(history_.signal->samples,
                       static_cast<double>(i * step - history_.forgotten_samples), step));
    decimated_.forget_the_unseen();
    return decimated_;
}

void LivePictures::append(std::span<const float> samples) {
    std::vector<float>& kept = history_.signal->samples;
    kept.insert(kept.end(), samples.begin(), samples.end());
    history_.forget_the_unseen();

    const std::int64_t second = history_.end() / history_.signal->rate_hz;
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
    const auto end_column = static_cast<std::int64_t>(
        (history_.start_s() + history_.signal->seconds()) / columns.step_s);

    auto& [picture, drawn_end_column, drawer] = scrolls_[style.kind];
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
    const History& sound = style.kind == PictureKind::waveform
                               ? history_
                               : history_at(drawing_rate_hz(history_.signal->rate_hz, style.band));
    const double start_s =
        static_cast<double>(end_column - count) * columns.step_s - sound.start_s();
    Progress progress;
    const Picture newest =
        drawer.draw({sound.signal, nullptr}, style, {start_s, columns.step_s, count}, progress);
    std::ranges::copy(newest.values, picture.column(column_count - count).begin());
    return picture;
}

} // namespace auscult
