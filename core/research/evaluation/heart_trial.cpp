#include "core/research/evaluation/heart_trial.h"

#include "core/audio/files/sound_file.h"
#include "core/dsp/resample.h"
#include "core/research/corpus/heart_states.h"
#include "core/synthetic/heart/extra_sounds.h"
#include "core/synthetic/heart/murmurs.h"

namespace auscult {
namespace {

/// The recording's labelled stretch, if its beats fill nearly all of that.
std::optional<BeatingHeart> well_labelled_heart(const IndexEntry& entry) {
    constexpr std::size_t fewest_beats = 6;
    std::vector<Heartbeat> beats = whole_beats(read_heart_phases(entry));
    if (beats.size() < fewest_beats)
        return std::nullopt;
    const TimeSpan stretch{beats.front().s1.start_s, beats.back().end_s};
    double labelled_s = 0;
    for (Heartbeat& beat : beats) {
        labelled_s += beat.span().seconds();
        beat = beat.moved(-stretch.start_s);
    }
    if (labelled_s < 0.9 * stretch.seconds())
        return std::nullopt;
    const Signal sound = resample_centred(read_recording(entry.file).signal, HeartImager::rate_hz);
    return BeatingHeart{sound.slice(stretch), std::move(beats)};
}

} // namespace

AddedSound audible_sound(FindingKind kind, const BeatingHeart& heart, Random& random) {
    const auto render = [&](auto sound, double least_level_db) {
        sound.level_db = std::max(sound.level_db, least_level_db);
        return sound.render(heart, random);
    };
    return is_murmur(kind) ? render(SimulatedMurmur::draw(kind, random), -15)
                           : render(SimulatedExtraSound::draw(kind, heart, random), -9);
}

std::vector<Prediction> predict_hearts(const HeartListener& listener,
                                       const std::vector<IndexEntry>& entries) {
    return predict_each(entries, [&](const Signal& signal, Progress& progress) {
        return listener.classify(signal, {}, progress);
    });
}

std::vector<Prediction> try_heart_sounds(const HeartListener& listener, const Index& index,
                                         std::string_view split) {
    // The whole examinations hold CirCor's recordings too.
    std::vector<IndexEntry> entries = index.usable("exams", split);
    if (entries.empty())
        entries = index.required("circor", split);
    std::ranges::copy(with_valve_diagnoses(index.usable("physionet", split)),
                      std::back_inserter(entries));
    std::erase_if(entries, [](const IndexEntry& entry) { return !entry.has_murmur(); });
    std::vector<Prediction> predictions = predict_hearts(listener, entries);

    Progress progress;
    Random random(1);
    std::size_t turn = 0;
    for (const IndexEntry& entry : entries) {
        const auto heart = entry.has_murmur() == false ? well_labelled_heart(entry) : std::nullopt;
        for (int copy = 0; heart && copy < 2; ++copy) {
            const FindingKind kind = heart_kinds[1 + turn++ % (heart_kinds.size() - 1)];
            AddedSound added = audible_sound(kind, *heart, random);
            if (2 * added.spans.size() <= heart->beats.size())
                continue; // the heart is too fast to have room for it
            add_scaled(added.sound.samples, heart->sound.samples, 1);
            predictions.push_back({entry,
                                   added.sound.seconds(),
                                   {},
                                   listener.classify(added.sound, {}, progress),
                                   kind});
        }
    }
    return predictions;
}

} // namespace auscult
