#pragma once

#include "core/pictures/picture.h"

#include <map>

namespace auscult {

/// Pictures of the last seconds of a sound that is still arriving. They scroll by whole columns, so
/// only the newest few are computed. One thread may use an object at a time.
class LivePictures {
public:
    /// Times count back from the newest sound.
    static constexpr TimeSpan shown{-8, 0};

    explicit LivePictures(int rate_hz);

    void append(std::span<const float> samples);

    [[nodiscard]] const Picture& draw(const PictureStyle& style, int column_count);

    /// The highest sample that is shown.
    [[nodiscard]] float peak() const;

private:
    struct Scroll {
        Picture picture;
        std::int64_t end_column = 0; ///< Counted from the first sound.
    };

    std::shared_ptr<Signal> history_;
    std::int64_t forgotten_samples_ = 0;
    std::map<PictureKind, Scroll> scrolls_;
    std::map<std::int64_t, float> peaks_by_second_;
};

} // namespace auscult
