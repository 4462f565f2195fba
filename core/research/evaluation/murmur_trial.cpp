#include "core/research/evaluation/murmur_trial.h"

#include "core/analysis/features/sound_image.h"
#include "core/research/corpus/noises.h"
#include "core/research/evaluation/mixtures.h"
#include "core/support/error.h"
#include "core/synthetic/mixing.h"

namespace auscult {

MurmurTrial::MurmurTrial(const Index& index, std::string_view split, std::uint64_t seed) {
    constexpr int rate_hz = SoundImager::rate_hz;
    const MixturePreset& paper = preset_called("lunet");
    Random random(seed);
    for (const std::string& noise : paper.noises) {
        const NoiseSource draw_noise = make_noise_source(
            noise, [&]() -> const Index& { return index; }, split, rate_hz);
        for (const char* const dataset : {"oahs", "circor"}) {
            std::vector<Clip> clips = ClipBank(index.usable(dataset, split), rate_hz).clips();
            for (std::size_t i = 0; i < clips.size(); ++i)
                add_noise(clips[i].signal.samples, draw_noise(clips[i].signal.size(), random),
                          paper.input_snrs_db[i % paper.input_snrs_db.size()]);
            conditions_.push_back({dataset, noise, std::move(clips)});
        }
    }
    conditions_.push_back(
        {"pascal", "real", ClipBank(index.usable("pascal", split), rate_hz).clips()});
    std::erase_if(conditions_, [](const Condition& condition) { return condition.clips.empty(); });
    if (conditions_.empty())
        throw FileError(index.file(), "the split has no recordings of oahs, circor or pascal");
}

std::vector<MurmurTrial::Outcome> MurmurTrial::run(const HeartListener& listener,
                                                   const Denoiser* denoiser) const {
    Progress progress;
    std::vector<Outcome> outcomes;
    for (const Condition& condition : conditions_) {
        outcomes.push_back({condition.dataset, condition.noise, {}});
        for (const Clip& clip : condition.clips) {
            const Signal heard = denoiser != nullptr
                                     ? denoiser->denoise(clip.signal, Organ::heart, progress)
                                     : clip.signal;
            outcomes.back().predictions.push_back(
                {clip.entry, heard.seconds(), {}, listener.classify(heard, {}, progress)});
        }
    }
    return outcomes;
}

} // namespace auscult
