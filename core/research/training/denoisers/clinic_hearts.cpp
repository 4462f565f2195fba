#include "core/research/training/denoisers/clinic_hearts.h"

#include "core/dsp/levels.h"
#include "core/research/corpus/heart_states.h"
#include "core/research/training/denoisers/beat_filter.h"
#include "core/synthetic/mixing.h"

namespace auscult {
namespace {

/// Less 25 ms at each end, which may hold the tail of a heart sound.
std::vector<TimeSpan> middles_of(std::span<const HeartPhase> phases,
                                 std::initializer_list<HeartState> states) {
    std::vector<TimeSpan> spans;
    for (const HeartPhase& phase : phases)
        if (std::ranges::count(states, phase.state) > 0 && phase.span.seconds() > 0.1)
            spans.push_back({phase.span.start_s + 0.025, phase.span.end_s - 0.025});
    return spans;
}

/// The real sounds that ClinicHearts offers, while they are being collected.
struct Cuttings {
    std::vector<Clip> backgrounds;
    std::vector<Clip> bursts;
    std::vector<Clip> murmurs;

    void take_from(const Clip& clip, const Signal& heart, std::span<const HeartPhase> phases) {
        const auto keep = [&](std::vector<Clip>& clips, std::vector<float> sound, double least_s) {
            if (static_cast<double>(sound.size()) >= least_s * heart.rate_hz && rms(sound) > 0)
                clips.push_back({clip.entry, {std::move(sound), heart.rate_hz}, {}});
        };
        for (const TimeSpan span : loud_unlabelled_spans(clip.signal, phases))
            keep(bursts, joined_spans(clip.signal, {span}), 0.15);
        if (clip.entry.label == "normal") {
            Signal noise = clip.signal;
            add_scaled(noise.samples, heart.samples, -1);
            const auto gaps = middles_of(phases, {HeartState::systole, HeartState::diastole});
            keep(backgrounds, joined_spans(noise, gaps), 2);
        } else if (clip.entry.label == "murmur") {
            auto systoles = joined_spans(clip.signal, middles_of(phases, {HeartState::systole}));
            const auto rest = joined_spans(clip.signal, middles_of(phases, {HeartState::diastole}));
            if (rms(systoles) > 2.5 * rms(rest))
                keep(murmurs, std::move(systoles), 0.5);
        }
    }
};

} // namespace

ClinicHearts::ClinicHearts(const Index& index) {
    constexpr int rate_hz = BedsideExample::rate_hz;
    Cuttings cuttings;
    for (const auto& [dataset, share] :
         {std::pair{"physionet", 0.44}, {"exams", 0.42}, {"circor", 0.14}}) {
        auto entries = index.usable(dataset, "train");
        std::ranges::copy(index.poor(dataset, "train"), std::back_inserter(entries));
        std::erase_if(entries, [](const IndexEntry& entry) {
            return read_heart_spans(entry, {HeartState::s1}).size() < 5;
        });
        ClipBank bank(entries, rate_hz);
        for (const Clip& clip : bank.clips()) {
            auto phases = read_heart_phases(clip.entry);
            auto [heart, is_known] =
                filter_by_beat(clip.signal, phases, clip.entry.label == "normal");
            cuttings.take_from(clip, {heart, rate_hz}, phases);
            filtered_[clip.entry.file] = {{std::move(heart), {}, std::move(is_known)},
                                          std::move(phases)};
        }
        pool_.add(share, std::move(bank));
    }
    backgrounds_.add(1, ClipBank(std::move(cuttings.backgrounds)));
    bursts_.add(1, ClipBank(std::move(cuttings.bursts)));
    murmurs_.add(1, ClipBank(std::move(cuttings.murmurs)));
}

ClinicHearts::Choice ClinicHearts::pick(Random& random) const {
    const Clip& clip = pool_.pick(random);
    Choice choice{filtered_.at(clip.entry.file), clip.entry.label == "normal"};
    choice.heart.example.noisy = clip.signal.samples;
    return choice;
}

} // namespace auscult
