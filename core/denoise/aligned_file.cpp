#include "core/denoise/aligned_file.h"

#include "core/audio/files/sound_file.h"
#include "core/dsp/fft.h"
#include "core/dsp/levels.h"
#include "core/dsp/resample.h"
#include "core/support/text.h"

#include <algorithm>
#include <numeric>

namespace auscult {
namespace {

std::int64_t delay_in_samples(const Signal& original, const Signal& other) {
    const std::int64_t count = std::min(original.size(), original.index_at(20));
    const std::int64_t reach = std::min(original.index_at(2), count / 2);
    const std::int64_t size = power_of_two_at_least(count + 2 * reach);
    std::vector<float> first = padded_slice(original.samples, 0, count);
    remove_offset(first);
    RealFft fft(size);
    const std::span<const Complex> own = fft.forward(first);
    std::vector<Complex> cross(own.begin(), own.end());
    // The square root whitens by half: a delay then stands out from one that is a period away.
    std::ranges::transform(cross,
                           fft.forward(padded_slice(other.samples, -reach, count + 2 * reach)),
                           cross.begin(), [](Complex a, Complex b) {
                               const Complex product = std::conj(a) * b;
                               return product / std::sqrt(std::abs(product) + 1e-20F);
                           });
    const auto scores = fft.inverse(cross).first(2 * reach + 1);
    const auto best =
        std::ranges::max_element(scores, {}, [](float score) { return std::abs(score); });
    return *best == 0 ? 0 : best - scores.begin() - reach;
}

class FileDenoiser : public Denoiser {
public:
    explicit FileDenoiser(std::filesystem::path file) : file_(std::move(file)) {}

    Signal denoise(const Signal& noisy, Organ /*organ*/, Progress& progress) const override {
        progress.report(0);
        return aligned_to(noisy, read_recording(file_).signal).signal;
    }

private:
    std::filesystem::path file_;
};

} // namespace

AlignedSound aligned_to(const Signal& original, const Signal& other) {
    const Signal same_rate = resample_centred(other, original.rate_hz);
    const std::int64_t delay = delay_in_samples(original, same_rate);
    const std::int64_t covered =
        std::min(original.size(), same_rate.size() - delay) - std::max<std::int64_t>(0, -delay);
    AlignedSound aligned{
        {padded_slice(same_rate.samples, delay, original.size()), original.rate_hz},
        static_cast<double>(delay) / original.rate_hz};
    aligned.missing_s = static_cast<double>(original.size() - std::max<std::int64_t>(covered, 0)) /
                        original.rate_hz;

    std::vector<float>& samples = aligned.signal.samples;
    const double offset = mean(original.samples);
    const double shared =
        std::transform_reduce(
            samples.begin(), samples.end(), original.samples.begin(), 0.0, std::plus(),
            [offset](float own, float theirs) { return own * (theirs - offset); }) /
        static_cast<double>(samples.size());
    const double own_power = std::pow(rms(samples), 2);
    const double original_power = std::pow(rms(original.samples), 2) - offset * offset;
    if (own_power <= 0 || original_power <= 0)
        return aligned;
    aligned.likeness = std::abs(shared) / std::sqrt(own_power * original_power);
    // With little in common, the best fit would be next to silence.
    if (const double fit = shared / own_power; aligned.likeness >= AlignedSound::least_likeness)
        aligned.gain = std::abs(amplitude_to_db(std::abs(fit))) > 3 ? fit : std::copysign(1.0, fit);
    scale(samples, aligned.gain);
    return aligned;
}

Method method_of_file(const std::filesystem::path& file, std::string fingerprint) {
    const std::string folder = as_utf8(absolute(file).parent_path().filename().string());
    return {.id = "file-" + folder,
            .name = folder + '/' + as_utf8(file.filename().string()),
            .summary = Text::tr("A file that you loaded, aligned to A."),
            .group = MethodGroup::users,
            .kept_band =
                [](Organ) {
                    return Band{0, highest_rate_hz / 2.0};
                },
            .make = [file](const ModelStore&) { return std::make_unique<FileDenoiser>(file); },
            .only_for = std::move(fingerprint)};
}

} // namespace auscult
