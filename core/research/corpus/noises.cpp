#include "core/research/corpus/noises.h"

#include "core/dsp/levels.h"
#include "core/research/corpus/heart_states.h"
#include "core/support/error.h"
#include "core/synthetic/artefacts.h"
#include "core/synthetic/mixing.h"

#include <algorithm>

namespace auscult {
namespace {

NoiseSource drawn_from(ClipBank clips) {
    return [bank = std::make_shared<const ClipBank>(std::move(clips))](std::int64_t count,
                                                                       Random& random) {
        std::vector<float> noise;
        // Some recordings hold nothing but digital silence.
        for (int attempt = 0; attempt < 20 && rms(noise) < 1e-5; ++attempt)
            noise = excerpt(bank->pick_by_group(random).signal.samples, count, random);
        return noise;
    };
}

} // namespace

ClipBank chest_noise(const Index& index, std::string_view split, int rate_hz) {
    auto entries = index.usable("physionet", split);
    std::erase_if(entries, [](const IndexEntry& entry) {
        return entry.label != "normal" || entry.group.front() < 'a' || entry.group.front() > 'c';
    });
    std::vector<Clip> clips = ClipBank(entries, rate_hz).clips();
    for (Clip& clip : clips)
        clip.signal.samples = joined_spans(
            clip.signal, read_heart_spans(clip.entry, {HeartState::systole, HeartState::diastole}));
    std::erase_if(clips, [](const Clip& clip) { return clip.signal.samples.empty(); });
    return ClipBank(std::move(clips));
}

NoiseSource make_noise_source(const std::string& name, const std::function<const Index&()>& index,
                              std::string_view split, int rate_hz) {
    if (name == "white" || name == "pink")
        return [slope = name == "pink" ? 1.0 : 0.0](std::int64_t count, Random& random) {
            return coloured_noise(count, slope, random);
        };
    const std::map<std::string, decltype(&mains_hum)> artefacts{
        {"hum", mains_hum}, {"rubbing", rubbing}, {"knocks", knocks}};
    if (const auto found = artefacts.find(name); found != artefacts.end())
        return [make = found->second, rate_hz](std::int64_t count, Random& random) {
            return make(count, rate_hz, random);
        };
    const auto recorded = [&](std::string_view dataset) {
        return drawn_from(ClipBank(index().required(dataset, split), rate_hz));
    };
    if (name == "heart+hospital")
        return [heart = recorded("oahs"), ward = recorded("hospital")](std::int64_t count,
                                                                       Random& random) {
            std::vector<float> noise = heart(count, random);
            add_noise(noise, ward(count, random), amplitude_to_db(0.7 / 0.3));
            return noise;
        };
    if (name == "chest") {
        ClipBank chest = chest_noise(index(), split, rate_hz);
        if (chest.clips().empty())
            throw Error("chest noise needs normal physionet recordings from sets a to c, each with "
                        "its .tsv, and the index lists none for " +
                        std::string(split));
        return drawn_from(std::move(chest));
    }
    if (name == "lung")
        return recorded("icbhi");
    return recorded(name == "heart" ? "oahs" : name);
}

} // namespace auscult
