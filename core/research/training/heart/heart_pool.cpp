#include "core/research/training/heart/heart_pool.h"

#include "core/analysis/features/sound_image.h"
#include "core/dsp/levels.h"
#include "core/research/corpus/heart_findings.h"

namespace auscult {
namespace {

/// How far the carrier would stand above the sound's quiet moments, in the band where it stands
/// highest, as a ratio of amplitudes.
double prominence_of(std::span<const float> carrier, std::span<const float> sound) {
    constexpr std::int64_t block = SoundImager::rate_hz / 20;
    double highest = 0;
    for (const Band band : {Band{50, 120}, {120, 260}, {260, 600}}) {
        const Butterworth filter(band, 2, SoundImager::rate_hz);
        std::vector<float> own(carrier.begin(),
                               carrier.begin() + std::min(std::ssize(carrier), 20 * block));
        std::vector<float> other(sound.begin(), sound.end());
        filter.apply(own);
        filter.apply(other);
        // What only leaks into a band would not be heard there.
        if (rms(own) > 0.25 * rms(carrier))
            highest =
                std::max(highest, rms(own) / (quantile(block_rms(other, block), 0.35) + 1e-10));
    }
    return highest;
}

} // namespace

bool HeartWindow::can_take_findings() const {
    const double length_s = static_cast<double>(sound.size()) / SoundImager::rate_hz;
    double labelled_s = 0;
    for (const HeartPhase& phase : phases)
        if (phase.state != HeartState::unlabelled)
            labelled_s += std::max(0.0, std::min(phase.span.end_s, length_s) -
                                            std::max(phase.span.start_s, 0.0));
    return labelled_s >= 0.8 * length_s;
}

void HeartWindow::plant_murmur(Random& random) {
    const std::int64_t count = std::ssize(sound);
    std::vector<float> murmur = murmur_carrier(count, SoundImager::rate_hz, random);
    const double just_audible = db_to_amplitude(8) / (prominence_of(murmur, sound) + 1e-10);
    const double loudest = 2.5 * rms(sound) / (rms(murmur) + 1e-10);
    const double gain = std::min(just_audible * db_to_amplitude(random.uniform(0, 22)), loudest);
    std::ranges::transform(murmur, murmur_envelope(phases, count, SoundImager::rate_hz, random),
                           murmur.begin(), std::multiplies());
    add_scaled(sound, murmur, gain);
}

void HeartWindow::plant_extra_sounds(Random& random) {
    const auto extra = extra_heart_sounds(phases, std::ssize(sound), SoundImager::rate_hz, random);
    add_scaled(sound, extra, rms(sound) * random.log_uniform(0.6, 3));
}

void HeartPool::add(double share, const std::vector<IndexEntry>& entries) {
    for (const auto& [part, own_entries] : shares_by_equipment(entries)) {
        ClipBank bank(own_entries, SoundImager::rate_hz);
        for (const Clip& clip : bank.clips()) {
            Labels& labels = labels_[clip.entry.file] = {read_heart_phases(clip.entry), {}};
            if (std::ranges::any_of(labels.phases, &HeartPhase::is_sound))
                labels.bursts = loud_unlabelled_spans(clip.signal, labels.phases);
        }
        clips_.add(share * part, std::move(bank));
    }
}

HeartWindow HeartPool::cut(std::int64_t count, Random& random) const {
    const Clip& clip = clips_.pick(random);
    const TrainingWindow window = cut_window(clip, count, random);
    const Labels& labels = labels_.at(clip.entry.file);
    HeartWindow heart{window.sound, &clip.entry, labels.phases, labels.bursts};
    for (HeartPhase& phase : heart.phases)
        phase.span = window.place_of(phase.span);
    for (TimeSpan& burst : heart.bursts)
        burst = window.place_of(burst);
    return heart;
}

} // namespace auscult
