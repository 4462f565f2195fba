#include "core/evaluation/mixture_scores.h"

#include "core/corpus/clip_bank.h"
#include "core/corpus/mixing.h"
#include "core/dsp/butterworth.h"
#include "core/evaluation/metrics.h"

namespace auscult {

std::span<const MixturePreset> mixture_presets() {
    static const std::vector<MixturePreset> presets{
        {.id = "lunet",
         .organ = Organ::heart,
         .rate_hz = 1000,
         .clean_dataset = "oahs",
         .noises = {{"lung", "icbhi"}, {"hospital", "hospital"}},
         .input_snrs_db = {-6, -3, 0, 3, 6}},
    };
    return presets;
}

std::vector<Mixture> make_mixtures(const MixturePreset& preset, const Index& index,
                                   std::string_view split, int clips_per_noise,
                                   std::uint64_t seed) {
    const std::int64_t longest = 4 * preset.rate_hz;
    const Butterworth rumble_filter({20, 0}, 2, preset.rate_hz);
    const ClipBank sources(index.required(preset.clean_dataset, split), preset.rate_hz);
    const auto level_count = static_cast<int>(preset.input_snrs_db.size());
    Random random(seed);
    std::vector<Mixture> mixtures;
    for (const MixturePreset::Noise& noise : preset.noises) {
        const ClipBank noises(index.required(noise.dataset, split), preset.rate_hz);
        for (int clip = 0; clip < clips_per_noise || clip % level_count != 0; ++clip) {
            const Signal& source = sources.pick_by_group(random).signal;
            const Signal clean{rumble_filter.zero_phase(excerpt(
                                   source.samples, std::min(source.size(), longest), random)),
                               preset.rate_hz};
            Mixture mixture{noise.name, preset.input_snrs_db[clip % level_count], clean, clean};
            add_noise(mixture.noisy.samples,
                      excerpt(noises.pick_by_group(random).signal.samples, clean.size(), random),
                      mixture.input_snr_db);
            mixtures.push_back(std::move(mixture));
        }
    }
    return mixtures;
}

std::vector<double> score_mixtures(const Denoiser& denoiser, Organ organ,
                                   std::span<const Mixture> mixtures) {
    Progress progress;
    std::vector<double> scores;
    for (const Mixture& mixture : mixtures)
        scores.push_back(snr_db(mixture.clean.samples,
                                denoiser.denoise(mixture.noisy, organ, progress).samples));
    return scores;
}

} // namespace auscult
