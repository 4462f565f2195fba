#include "core/research/evaluation/mixtures.h"

#include "core/dsp/butterworth.h"
#include "core/research/corpus/noises.h"
#include "core/support/error.h"
#include "core/synthetic/mixing.h"
#include "core/synthetic/modelled_lungs.h"

#include <algorithm>

namespace auscult {
namespace {

using CleanSource = std::function<Signal(Random&)>;

CleanSource make_clean_source(const MixturePreset& preset,
                              const std::function<const Index&()>& index, std::string_view split) {
    static const std::map<std::string, Signal (*)(int, Random&)> modelled{
        {"modelled-crackles", modelled_crackles},
        {"modelled-wheeze", modelled_wheeze},
        {"modelled-breath", modelled_breath}};
    const int rate_hz = preset.rate_hz;
    if (const auto found = modelled.find(preset.clean_sources.front()); found != modelled.end())
        return [=](Random& random) { return found->second(rate_hz, random); };

    std::vector<IndexEntry> entries;
    for (const std::string& dataset : preset.clean_sources)
        std::ranges::copy(index().required(dataset, split), std::back_inserter(entries));
    return [bank = std::make_shared<const ClipBank>(entries, rate_hz), rate_hz](Random& random) {
        const Signal& source = bank->pick_by_group(random).signal;
        const auto part =
            excerpt(source.samples, std::min<std::int64_t>(source.size(), 4 * rate_hz), random);
        return Signal{Butterworth({20, 0}, 2, rate_hz).zero_phase(part), rate_hz};
    };
}

bool is_room_noise(std::string_view name) {
    return name == "hospital" || name == "speech" || name == "ambient";
}

} // namespace

std::span<const MixturePreset> mixture_presets() {
    static const std::vector<double> watv_levels_db{0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20};
    // clang-format off
    static const std::vector<MixturePreset> presets{
        {"lunet", Organ::heart, 1000, {"oahs"}, {"lung", "hospital"}, {-6, -3, 0, 3, 6}},
        {"thesis", Organ::heart, 2000, {"oahs"}, {"white", "pink", "chest", "speech"}, {-5, 0},
         "si_sdr"},
        {"uformer", Organ::lung, 8000, {"icbhi"}, {"white", "pink", "heart", "heart+hospital"},
         {-12, -10, -8, -5, -2, 0, 3, 5, 8, 10, 12, 15}},
        {"watv-crackles", Organ::lung, 4000, {"modelled-crackles"}, {"white"}, watv_levels_db},
        {"watv-wheeze", Organ::lung, 4000, {"modelled-wheeze"}, {"white"}, watv_levels_db},
        {"watv-breath", Organ::lung, 4000, {"modelled-breath"}, {"white"}, watv_levels_db},
        {"ward-heart", Organ::heart, 4000, {"physionet", "circor"},
         {"hospital", "speech", "ambient", "lung"}, {-5, 0, 5}, "snr", true},
        {"ward-lung", Organ::lung, 4000, {"icbhi", "sprsound"},
         {"hospital", "speech", "ambient", "heart"}, {-5, 0, 5}, "snr", true},
        {"artefacts-heart", Organ::heart, 4000, {"oahs", "physionet", "circor"},
         {"hum", "rubbing", "knocks"}, {0}},
        {"artefacts-lung", Organ::lung, 4000, {"icbhi", "sprsound"}, {"hum", "rubbing", "knocks"},
         {0}},
    };
    // clang-format on
    return presets;
}

const MixturePreset& preset_called(std::string_view id) {
    const auto presets = mixture_presets();
    const auto found = std::ranges::find(presets, id, &MixturePreset::id);
    if (found == presets.end())
        throw Error("there is no preset called " + std::string(id));
    return *found;
}

std::vector<TestMixture> make_mixtures(const MixturePreset& preset,
                                       const std::optional<Index>& index, std::string_view split,
                                       int clips_per_noise, std::uint64_t seed) {
    const auto needed_index = [&]() -> const Index& {
        if (!index)
            throw Error("these mixtures are made from recordings, so they need an index");
        return *index;
    };
    const CleanSource draw_clean = make_clean_source(preset, needed_index, split);
    const auto level_count = static_cast<int>(preset.input_snrs_db.size());
    Random random(seed);
    std::vector<TestMixture> mixtures;
    for (const std::string& name : preset.noises) {
        const NoiseSource draw_noise = make_noise_source(name, needed_index, split, preset.rate_hz);
        for (int clip = 0; clip < clips_per_noise || clip % level_count != 0; ++clip) {
            const Signal clean = draw_clean(random);
            std::vector<float> noise = draw_noise(clean.size(), random);
            if (preset.muffles_room && is_room_noise(name))
                noise = Butterworth({0, random.uniform(300, 1500)}, 1, preset.rate_hz)
                            .zero_phase(noise);
            TestMixture mixture{name, preset.input_snrs_db[clip % level_count], clean, clean};
            add_noise(mixture.noisy.samples, noise, mixture.input_snr_db);
            mixtures.push_back(std::move(mixture));
        }
    }
    return mixtures;
}

} // namespace auscult
