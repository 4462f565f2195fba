#pragma once

#include "core/dsp/sinc_reader.h"
#include "core/pictures/picture.h"

#include <map>

namespace auscult {

/// Pictures of the last seconds of a sound that is still arriving. They scroll by whole columns, so
/// only the newest few are computed. One thread may use an object at a time.
class LivePictures {
public:
    /// Times count back from the newest sound.
    static constexpr TimeSpan shown{-8, 0};

    static constexpr double most_waiting_s = 0.15;

    explicit LivePictures(int rate_hz);

    /// Takes in new sound and moves on by `elapsed_s`. Devices deliver in bursts, so up to
    /// `most_waiting_s` of sound waits its turn, and the pictures scroll evenly.
    void advance(std::span<const float> arrived, double elapsed_s);

    [[nodiscard]] const Picture& draw(const PictureStyle& style, int column_count);

    /// The highest sample that is shown.
    [[nodiscard]] float peak() const;

    /// How far the pictures are behind the newest sound.
    [[nodiscard]] double lag_s() const {
        return static_cast<double>(waiting_.size()) / history_.signal->rate_hz;
    }

private:
    struct Scroll {
        Picture picture;
        std::int64_t end_column = 0; ///< Counted from the first sound.
        PictureDrawer drawer;
    };

    /// The last seconds of the sound at some rate.
    struct History {
        std::shared_ptr<Signal> signal;
        std::int64_t forgotten_samples = 0;

        [[nodiscard]] std::int64_t end() const { return forgotten_samples + signal->size(); }
        [[nodiscard]] double start_s() const {
            return static_cast<double>(forgotten_samples) / signal->rate_hz;
        }
        void forget_the_unseen();
    };

    void append(std::span<const float> samples);
    /// `rate_hz` is a whole fraction of the input's. Each sample is brought down to it only once.
    const History& history_at(int rate_hz);

    std::vector<float> waiting_;
    History history_;
    History decimated_;
    SincReader reader_;
    std::map<PictureKind, Scroll> scrolls_;
    std::map<std::int64_t, float> peaks_by_second_;
};

} // namespace auscult
