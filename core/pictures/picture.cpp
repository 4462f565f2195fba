#include "core/pictures/picture.h"

#include "core/dsp/levels.h"
#include "core/dsp/resample.h"
#include "core/dsp/stft.h"
#include "core/dsp/stockwell.h"
#include "core/dsp/wsst.h"

#include <algorithm>
#include <utility>

namespace auscult {

/// Each with all that it was set up from.
struct PictureDrawer::Transforms {
    std::pair<std::int64_t, std::int64_t> stft_sizes;
    std::optional<Stft> stft;
    std::tuple<PictureStyle, int, std::int64_t> cwt_shape;
    std::optional<Cwt> cwt;
};

namespace {

using Transforms = PictureDrawer::Transforms;

/// Sharp enough in time to part the two halves of a split heart sound.
constexpr double morlet_mu = 6;
constexpr double chunk_s = 8;
constexpr float silence_db = -200;

/// The sound around some columns, at no higher a rate than the band needs.
struct Excerpt {
    Signal signal;
    double start_s = 0;
};

Excerpt excerpt_for(const Mix& sound, const PictureStyle& style, TimeSpan span) {
    const Signal& whole = *sound.first;
    const std::int64_t first = whole.index_at(span.start_s - reach_s(style));
    const std::int64_t count = whole.index_at(span.seconds() + 2 * reach_s(style)) + 2;
    Signal part = sound.render(first, count);
    // Only where there is sound: the zeros around it have no offset to remove.
    const auto begin = std::clamp<std::int64_t>(-first, 0, count);
    const auto end = std::clamp<std::int64_t>(whole.size() - first, begin, count);
    remove_offset(std::span(part.samples).subspan(begin, end - begin));
    return {resample(part, drawing_rate_hz(whole.rate_hz, style.band)),
            static_cast<double>(first) / whole.rate_hz};
}

void draw_waveform(const Mix& sound, Picture& picture) {
    const Columns& columns = picture.columns;
    const double rate_hz = sound.first->rate_hz;
    const auto first = std::llround(std::floor(columns.start_s * rate_hz));
    const auto samples =
        sound.render(first, sound.first->index_at(columns.span().seconds()) + 4).samples;
    const auto position_of = [&](int column) {
        return std::max(0.0, columns.start_of(column) * rate_hz - static_cast<double>(first));
    };
    // A column includes the line's height at both its edges, so that zoomed in it stays joined.
    const auto height_at = [&](double position) {
        const auto below = static_cast<std::size_t>(position);
        return std::lerp(samples[below], samples[below + 1],
                         static_cast<float>(position - std::floor(position)));
    };
    for (int column = 0; column < columns.count; ++column) {
        const double from = position_of(column);
        const double to = position_of(column + 1);
        float lowest = std::min(height_at(from), height_at(to));
        float highest = std::max(height_at(from), height_at(to));
        for (auto i = static_cast<std::size_t>(from) + 1; i <= static_cast<std::size_t>(to); ++i) {
            lowest = std::min(lowest, samples[i]);
            highest = std::max(highest, samples[i]);
        }
        picture.column(column)[0] = lowest;
        picture.column(column)[1] = highest;
    }
}

/// Leaves powers in the picture.
void draw_spectrogram(const Excerpt& excerpt, Transforms& kept, Picture& picture) {
    const PictureStyle& style = picture.style;
    const Signal& signal = excerpt.signal;
    const double row_hz = (style.band.high_hz - style.band.low_hz) / (style.rows - 1);
    const std::int64_t window = std::max<std::int64_t>(4, signal.index_at(style.window_s));
    // Padded until the bins are as fine as the rows, or four times finer than the window resolves.
    const std::int64_t size = power_of_two_at_least(
        std::clamp<std::int64_t>(std::llround(signal.rate_hz / row_hz), window, 8 * window));
    const double bins_per_hz = static_cast<double>(size) / signal.rate_hz;
    const double half_row_bins = std::max(0.5, row_hz * bins_per_hz / 2);
    const auto frames = static_cast<int>(std::ceil(picture.columns.step_s / (style.window_s / 3)));

    const std::pair sizes(window, size);
    const bool is_kept = std::exchange(kept.stft_sizes, sizes) == sizes && kept.stft;
    Stft& stft = is_kept ? *kept.stft : kept.stft.emplace(window, size);
    std::vector<float> highest(size / 2 + 1);
    for (int column = 0; column < picture.columns.count; ++column) {
        std::ranges::fill(highest, 0.0F);
        for (int frame = 0; frame < frames; ++frame) {
            const double time_s = picture.columns.start_of(column) - excerpt.start_s +
                                  (frame + 0.5) / frames * picture.columns.step_s;
            const auto bins = stft.frame_at(signal.samples, signal.index_at(time_s));
            for (std::size_t bin = 0; bin < bins.size(); ++bin)
                highest[bin] = std::max(highest[bin], power_of(bins[bin]));
        }
        const auto powers = picture.column(column);
        for (int row = 0; row < style.rows; ++row) {
            const double centre = (style.band.low_hz + row * row_hz) * bins_per_hz;
            const auto end = std::min(size / 2, static_cast<std::int64_t>(centre + half_row_bins));
            powers[row] = 0;
            for (auto bin =
                     static_cast<std::int64_t>(std::max(0.0, centre - half_row_bins + 0.999));
                 bin <= end; ++bin)
                powers[row] = std::max(powers[row], highest[bin]);
        }
    }
}

/// The span of a wavelet transform of the excerpt.
std::int64_t transform_size(const Excerpt& excerpt) {
    return power_of_two_at_least(excerpt.signal.size());
}

double transform_s(const Excerpt& excerpt) {
    return static_cast<double>(transform_size(excerpt)) / excerpt.signal.rate_hz;
}

/// Leaves the powers of `values`, which are spread evenly over the transform, in a row. Columns
/// between two values are interpolated.
void draw_row(const Excerpt& excerpt, std::span<const Complex> values, int row, Picture& picture) {
    const Columns& columns = picture.columns;
    const std::int64_t count = std::ssize(values);
    const double values_per_s = static_cast<double>(count) / transform_s(excerpt);
    const double half_column = columns.step_s * values_per_s / 2;
    for (int column = 0; column < columns.count; ++column) {
        const double centre =
            (columns.start_of(column) - excerpt.start_s) * values_per_s + half_column;
        const auto below = std::min(static_cast<std::int64_t>(centre), count - 1);
        const float before = power_of(values[below]);
        const float after = power_of(values[std::min(below + 1, count - 1)]);
        float power =
            before + (after - before) * static_cast<float>(centre - static_cast<double>(below));
        const auto last = std::min(static_cast<std::int64_t>(centre + half_column), count - 1);
        for (auto i = static_cast<std::int64_t>(centre - half_column) + 1; i <= last; ++i)
            power = std::max(power, power_of(values[i]));
        picture.column(column)[row] = power;
    }
}

/// A scalogram or an S-transform.
void draw_wavelets(const Excerpt& excerpt, Transforms& kept, Picture& picture) {
    const auto& [kind, band, window_s, rows] = picture.style;
    const int rate_hz = excerpt.signal.rate_hz;
    const bool is_scalogram = kind == PictureKind::scalogram;
    const auto centres_hz = is_scalogram ? log_spaced_hz(band, rows) : evenly_spaced_hz(band, rows);
    const std::int64_t size = transform_size(excerpt);
    const std::tuple shape(picture.style, rate_hz, size);
    const bool is_kept = std::exchange(kept.cwt_shape, shape) == shape && kept.cwt;
    Cwt& cwt =
        is_kept ? *kept.cwt
                : kept.cwt.emplace(is_scalogram ? Cwt(centres_hz, morlet_mu, rate_hz, size)
                                                : stockwell_transform(band, rows, rate_hz, size));
    cwt.load(excerpt.signal.samples);
    for (int row = 0; row < rows; ++row) {
        // One value a cycle follows the envelope.
        const auto count =
            power_of_two_at_least(std::llround(transform_s(excerpt) * centres_hz[row]));
        draw_row(excerpt, cwt.row(row, count), row, picture);
    }
}

void draw_synchrosqueezed(const Excerpt& excerpt, Picture& picture) {
    // With a row for each pixel, the ridges would be too thin to see.
    constexpr int most_squeezed_rows = 96;
    const PictureStyle& style = picture.style;
    const int rows = std::min(style.rows, most_squeezed_rows);
    Wsst wsst(style.band, rows, morlet_mu, excerpt.signal.rate_hz, transform_size(excerpt));
    const auto count =
        power_of_two_at_least(std::llround(transform_s(excerpt) * style.band.high_hz));
    const Wsst::Rows squeezed = wsst.forward(excerpt.signal.samples, count).rows;
    for (int row = 0; row < style.rows; ++row)
        draw_row(excerpt, squeezed[std::lround(row * (rows - 1.0) / (style.rows - 1))], row,
                 picture);
}

void draw_chunk(const Mix& sound, Transforms& kept, Picture& picture) {
    if (picture.style.kind == PictureKind::waveform)
        return draw_waveform(sound, picture);
    const Excerpt excerpt = excerpt_for(sound, picture.style, picture.columns.span());
    if (picture.style.kind == PictureKind::spectrogram)
        draw_spectrogram(excerpt, kept, picture);
    else if (picture.style.kind == PictureKind::synchrosqueezed)
        draw_synchrosqueezed(excerpt, picture);
    else
        draw_wavelets(excerpt, kept, picture);
    for (float& value : picture.values)
        value = std::max(silence_db, 10 * std::log10(std::max(value, 1e-30F)));
}

} // namespace

Picture Picture::blank(const PictureStyle& style, const Columns& columns) {
    Picture picture{style, columns, {}};
    picture.values.assign(columns.count * picture.rows(),
                          style.kind == PictureKind::waveform ? 0 : silence_db);
    return picture;
}

int drawing_rate_hz(int rate_hz, Band band) {
    // A whole fraction of the rate resamples fastest. The top wavelet reaches past the band.
    int divisor = std::max(1, static_cast<int>(rate_hz / (3.2 * band.high_hz)));
    while (rate_hz % divisor != 0)
        --divisor;
    return rate_hz / divisor;
}

double reach_s(const PictureStyle& style) {
    if (style.kind == PictureKind::waveform)
        return 0;
    constexpr double resampler_s = 0.02;
    const double mu = style.kind == PictureKind::stockwell ? stockwell_mu : morlet_mu;
    return resampler_s + (style.kind == PictureKind::spectrogram
                              ? style.window_s / 2
                              : Cwt::reach_s(style.band.low_hz, mu));
}

double full_scale_of(const Picture& waveform) {
    constexpr double block_s = 0.5;
    constexpr double quietest = 1e-4; // anything under it is shown as the near-silence that it is
    const auto block = std::max<std::size_t>(std::lround(block_s / waveform.columns.step_s), 1) * 2;
    std::vector<float> peaks;
    for (std::span<const float> rest = waveform.values; !rest.empty();) {
        peaks.push_back(peak(rest.first(std::min(block, rest.size()))));
        rest = rest.subspan(std::min(block, rest.size()));
    }
    const double highest = peak(peaks);
    const double usual = quantile(peaks, 0.85);
    return std::max(usual > quietest && highest > 2 * usual ? 1.5 * usual : highest, quietest);
}

PictureDrawer::PictureDrawer() : transforms_(std::make_unique<Transforms>()) {}

PictureDrawer::~PictureDrawer() = default;

Picture draw_picture(const Mix& sound, const PictureStyle& style, const Columns& columns,
                     Progress& progress) {
    return PictureDrawer().draw(sound, style, columns, progress);
}

Picture PictureDrawer::draw(const Mix& sound, const PictureStyle& style, const Columns& columns,
                            Progress& progress) {
    Picture picture = Picture::blank(style, columns);
    const auto chunk_columns = static_cast<int>(
        std::clamp<double>(chunk_s / columns.step_s, 1, std::max(columns.count, 1)));
    for (int first = 0; first < columns.count; first += chunk_columns) {
        progress.report(static_cast<double>(first) / columns.count);
        Picture chunk = Picture::blank(style, {columns.start_of(first), columns.step_s,
                                               std::min(chunk_columns, columns.count - first)});
        draw_chunk(sound, *transforms_, chunk);
        std::ranges::copy(chunk.values, picture.column(first).begin());
    }
    return picture;
}

} // namespace auscult
