#include "core/denoise/auto_denoiser.h"
#include "core/denoise/deep_filter_features.h"
#include "core/denoise/live_denoiser.h"
#include "core/dsp/levels.h"
#include "core/research/training/denoisers/bedside_hearts.h"
#include "core/research/training/denoisers/bedside_lungs.h"
#include "core/research/training/denoisers/spectrum_examples.h"
#include "core/research/training/recipes.h"
#include "core/research/training/validation_set.h"

#include <numeric>

namespace auscult {
namespace {

/// A frame is in a loud part of the clean sound, in a quiet one, or under a burst of noise.
enum Region : std::int64_t { loud_region, quiet_region, burst_region, region_count };
constexpr std::int64_t loss_bands = std::ssize(deep_filter_layout::loss_band_edges) - 1;

/// Makes a relative error of 1 weigh about as much as 12 dB of SNR.
constexpr double part_weight_sum = 12;

double energy_in(std::span<const Complex> bins) {
    return std::transform_reduce(bins.begin(), bins.end(), 0.0, std::plus(), power_of);
}

float caution_at(const BedsideExample& example, std::int64_t sample) {
    constexpr double guarded_factor = 10;
    const double time_s = static_cast<double>(sample) / BedsideExample::rate_hz;
    const bool is_guarded = std::ranges::any_of(
        example.guarded, [time_s](const TimeSpan& span) { return span.contains(time_s); });
    return static_cast<float>(example.caution * (is_guarded ? guarded_factor : 1));
}

/// Fills in, for one example, all that bedside_loss() needs besides the input and the target.
void write_loss_weights(const BedsideExample& example, const SpectrumPair& spectra,
                        NamedArrays& batch, std::int64_t item) {
    const std::int64_t frames = std::ssize(spectra.clean);
    const std::int64_t hop = FrameTransform(BedsideExample::rate_hz).hop_samples();
    std::vector<std::int64_t> known;
    std::vector<float> clean_energies;
    std::vector<float> noise_energies;
    for (std::int64_t t = 0; t < frames; ++t) {
        if (!example.is_known.empty() &&
            mean(padded_slice(example.is_known, (t - 1) * hop, 2 * hop)) < 0.9)
            continue;
        FrameSpectrum noise = spectra.noisy[t];
        std::ranges::transform(noise, spectra.clean[t], noise.begin(), std::minus());
        known.push_back(t);
        clean_energies.push_back(static_cast<float>(energy_in(spectra.clean[t])));
        noise_energies.push_back(static_cast<float>(energy_in(noise)));
    }
    const double usual_energy = mean(clean_energies) + 1e-9;
    const double burst_energy = std::max(6 * usual_energy, 6.0 * quantile(noise_energies, 0.4));

    const std::span<float> references = batch["part_references"].item(item);
    std::array<double, region_count> region_frames{};
    for (std::size_t i = 0; i < known.size(); ++i) {
        const Region by_level = clean_energies[i] > 0.5 * usual_energy ? loud_region : quiet_region;
        const Region region = noise_energies[i] > burst_energy ? burst_region : by_level;
        batch["regions"].item(item)[region * frames + known[i]] = 1;
        batch["caution"].item(item)[known[i]] =
            region == burst_region ? 0 : caution_at(example, known[i] * hop);
        ++region_frames[region];
        for (std::int64_t band = 0; band < loss_bands; ++band) {
            const auto edges = std::span(deep_filter_layout::loss_band_edges).subspan(band);
            references[region * loss_bands + band] += static_cast<float>(energy_in(
                std::span(spectra.noisy[known[i]]).subspan(edges[0], edges[1] - edges[0])));
        }
    }

    const double known_share = static_cast<double>(known.size()) / static_cast<double>(frames);
    const std::span<float> weights = batch["part_weights"].item(item);
    for (std::int64_t region = 0; region < region_count; ++region) {
        const auto own_references = references.subspan(region * loss_bands, loss_bands);
        const auto own_weights = weights.subspan(region * loss_bands, loss_bands);
        // A louder band counts for more, though far from in proportion. The lowest is hardly heard.
        std::ranges::transform(own_references, own_weights.begin(),
                               [](float energy) { return std::pow(energy, 0.3F); });
        own_weights.front() /= 2;
        const double share = std::array{0.35, 0.65, 0.3}[region] *
                             std::min(1.0, region_frames[region] / 20) * (1 - example.whole_share);
        scale(own_weights, part_weight_sum * share / (loss_bands * mean(own_weights) + 1e-20));
        // What lies 40 dB under the organ is not worth chasing.
        for (float& reference : own_references)
            reference += static_cast<float>(1e-4 * usual_energy * (region_frames[region] + 1));
    }
    batch["reference"].values[item] = static_cast<float>(4 * usual_energy * known_share + 1e-9);
    batch["whole_weight"].values[item] = static_cast<float>(example.whole_share);
}

/// Each cell's share of the findings' energy, where the file's bandwidth has left them.
void write_finding_shares(const BedsideExample& example, const SpectrumPair& spectra,
                          std::span<float> shares) {
    if (example.findings.empty())
        return;
    const auto findings = FrameTransform(BedsideExample::rate_hz)
                              .analyse(example.findings, 0, std::ssize(spectra.clean));
    auto share = shares.begin();
    for (std::size_t t = 0; t < findings.size(); ++t)
        for (std::int64_t bin = 0; bin < deep_filter_layout::bins; ++bin)
            *share++ = std::min(power_of(findings[t][bin]), power_of(spectra.clean[t][bin]));
    scale(shares, 1 / (std::reduce(shares.begin(), shares.end(), 0.0) + 1e-20));
}

/// The ward's noises are the better guide, but training does not require them.
ValidationSet lung_validation_set(const Index& index) {
    const bool has_ward =
        !index.usable("speech", "val").empty() && !index.usable("ambient", "val").empty();
    return has_ward ? ValidationSet(index, "ward-lung", 24) : ValidationSet(index, "uformer", 6);
}

class BedsideData : public TrainingData {
public:
    BedsideData(const Index& index, bool is_causal)
        : is_causal_(is_causal), clinic_(index), noises_(index, clinic_),
          lungs_(index, clinic_, noises_), hearts_(index, clinic_, noises_, lungs_.breathing()),
          validation_sets_{{index, "lunet", 60}, lung_validation_set(index)} {}

    /// `size` counts examples of 8 s. A batch of shorter ones holds more of them.
    NamedArrays batch(std::int64_t size, Random& random) const override {
        const std::int64_t frames = random.pick(std::array{130, 200, 200, 280, 400, 400, 400});
        const std::int64_t count = size * 400 / frames;
        NamedArrays arrays{{"input", blank_features(count, frames)},
                           {"target", Array::zeros({count, 2, frames, deep_filter_layout::bins})},
                           {"reference", Array::zeros({count})},
                           {"regions", Array::zeros({count, region_count, frames})},
                           {"caution", Array::zeros({count, frames})},
                           {"findings", Array::zeros({count, frames, deep_filter_layout::bins})},
                           {"part_references", Array::zeros({count, region_count, loss_bands})},
                           {"part_weights", Array::zeros({count, region_count, loss_bands})},
                           {"whole_weight", Array::zeros({count})}};
        for (std::int64_t i = 0; i < count; ++i) {
            // In turn rather than by chance, so that every step hears both organs.
            const Organ organ = (i + random.below(2)) % 3 == 1 ? Organ::lung : Organ::heart;
            const BedsideExample example = draw_example(organ, frames, random);
            SpectrumPair spectra = analyse_pair(example.clean, example.noisy, frames, is_causal_);
            // The clinics' hearts are mostly saved at 2 kHz already.
            if (random.chance(organ == Organ::heart && example.is_known.empty() ? 0.55 : 0.12))
                spectra.limit_bandwidth(organ, random);
            write_example(spectra, organ, is_causal_, arrays, i);
            write_loss_weights(example, spectra, arrays, i);
            write_finding_shares(example, spectra, arrays["findings"].item(i));
        }
        return arrays;
    }

    double validate(std::shared_ptr<const Network> network) const override {
        const auto mean_score = [this](const Denoiser& denoiser) {
            return (validation_sets_[0].score(denoiser) + validation_sets_[1].score(denoiser)) / 2;
        };
        return is_causal_ ? mean_score(LiveDenoiser(network))
                          : mean_score(AutoDenoiser(network, "bedside"));
    }

private:
    /// The noisy sound has an RMS of 1, and no offset.
    BedsideExample draw_example(Organ organ, std::int64_t frames, Random& random) const {
        // AutoDenoiser's last frames lie past the end of the sound.
        const std::int64_t hop = FrameTransform(BedsideExample::rate_hz).hop_samples();
        const std::int64_t count = hop * (is_causal_ ? frames : frames - 2);
        const auto wheeze_samples =
            std::llround(NoiseFloor::longest_wheeze_s * BedsideExample::rate_hz);
        BedsideExample example =
            organ == Organ::heart
                ? hearts_.draw(count, random)
                : lungs_.draw(count, is_causal_ || count < wheeze_samples ? wheeze_samples : 0,
                              random);
        const double gain = (random.chance(0.5) ? 1 : -1) / std::max(rms(example.noisy), 1e-10);
        for (std::vector<float>* const sound : {&example.clean, &example.noisy}) {
            remove_offset(*sound);
            scale(*sound, gain);
        }
        scale(example.findings, gain);
        return example;
    }

    bool is_causal_;
    ClinicHearts clinic_;
    BedsideNoises noises_;
    BedsideLungs lungs_;
    BedsideHearts hearts_;
    std::vector<ValidationSet> validation_sets_;
};

} // namespace

std::unique_ptr<TrainingData> load_auto_data(const Index& index) {
    return std::make_unique<BedsideData>(index, false);
}

std::unique_ptr<TrainingData> load_live_data(const Index& index) {
    return std::make_unique<BedsideData>(index, true);
}

} // namespace auscult
