#include "core/analysis/heart/murmur_description.h"

#include <algorithm>

// The limits were chosen on the patients of CirCor's train and val, against its annotator's words.
namespace auscult {
namespace {

/// Above most of what S1, S2 and rumble hold.
constexpr Band murmur_band{100, 600};

double ratio_db(double power, double other_power) {
    return 10 * std::log10(power / other_power);
}

/// The phase that holds the murmur, and the other one, which shows the background.
struct MurmurView {
    const TypicalBeat& beat;
    HeartState own;

    [[nodiscard]] double part(double from, double to, Band band = murmur_band) const {
        return beat.power_in(own, from, to, band);
    }
    /// Clear of the sounds at its ends.
    [[nodiscard]] double whole(Band band = murmur_band) const { return part(0.15, 0.85, band); }
    [[nodiscard]] double background(Band band = murmur_band) const {
        return beat.power_in(own == HeartState::systole ? HeartState::diastole
                                                        : HeartState::systole,
                             0.25, 0.8, band);
    }
    [[nodiscard]] double contrast_db(Band band = murmur_band) const {
        return ratio_db(whole(band), background(band));
    }
    [[nodiscard]] double fall_db() const { return ratio_db(part(0.1, 0.45), part(0.55, 0.85)); }
    [[nodiscard]] double bulge_db() const {
        return ratio_db(part(0.35, 0.65), std::sqrt(part(0.1, 0.3) * part(0.7, 0.9)));
    }
    [[nodiscard]] double against_sounds_db(Band band = murmur_band) const {
        constexpr Band sound_band{25, 600};
        return ratio_db(whole(band), beat.power_in(HeartState::s1, 0, 1, sound_band) +
                                         beat.power_in(HeartState::s2, 0, 1, sound_band));
    }
};

MurmurPhase phase_of_murmur(const TypicalBeat& beat) {
    const MurmurView systole{beat, HeartState::systole};
    const MurmurView diastole{beat, HeartState::diastole};
    const double lead_db = ratio_db(systole.whole(), diastole.part(0.1, 0.9));
    const bool swells_to_s2 =
        systole.fall_db() < -2 && ratio_db(diastole.part(0.15, 0.45), diastole.part(0.6, 0.85)) > 2;
    const bool never_stops =
        std::min(systole.against_sounds_db(), diastole.against_sounds_db()) > -9;
    if (std::abs(lead_db) < 4 && (swells_to_s2 || never_stops))
        return MurmurPhase::continuous;
    return lead_db < -1.5 ? MurmurPhase::diastolic : MurmurPhase::systolic;
}

MurmurTiming timing_of_murmur(const MurmurView& view) {
    // One that fades but is still well heard at the end is holosystolic all the same.
    const double late_db = ratio_db(view.part(0.55, 0.85), view.background());
    const bool is_early = view.fall_db() > 1 + 0.2 * std::min(late_db, 15.0);
    const bool is_late = view.fall_db() < -5;
    if (view.bulge_db() > std::max(2.5, std::abs(view.fall_db())))
        return MurmurTiming::mid;
    if (is_early || is_late)
        return is_early ? MurmurTiming::early : MurmurTiming::late;
    return MurmurTiming::holo;
}

MurmurShape shape_of_murmur(const MurmurView& view) {
    const double fall_db = view.fall_db();
    if (view.bulge_db() > std::max(1.3, std::abs(fall_db) / 2))
        return MurmurShape::diamond;
    if (fall_db > 4)
        return MurmurShape::decrescendo;
    return fall_db < -3 ? MurmurShape::crescendo : MurmurShape::plateau;
}

double pitch_of_murmur(const MurmurView& view, bool has_background) {
    double moment = 0;
    double total = 0;
    for (int bin = 4; bin < 50; ++bin) {
        const Band band{bin * TypicalBeat::bin_hz, (bin + 1) * TypicalBeat::bin_hz};
        const double power = view.whole(band);
        const double excess =
            std::max(power - (has_background ? view.background(band) : 0), 1e-6 * power);
        moment += excess * band.low_hz;
        total += excess;
    }
    return moment / total;
}

} // namespace

MurmurPitch MurmurDescription::pitch() const {
    if (pitch_hz < 190)
        return MurmurPitch::low;
    return pitch_hz < 260 ? MurmurPitch::medium : MurmurPitch::high;
}

MurmurDescription describe_murmur(const TypicalBeat& beat) {
    constexpr Band low_band{50, 125};
    constexpr Band middle_band{100, 250};
    const MurmurPhase phase = phase_of_murmur(beat);
    const MurmurView view{beat, phase == MurmurPhase::diastolic ? HeartState::diastole
                                                                : HeartState::systole};
    if (phase == MurmurPhase::continuous) // It leaves no background to set it against.
        return {phase,
                MurmurTiming::holo,
                view.fall_db() < -2 ? MurmurShape::diamond : MurmurShape::plateau,
                pitch_of_murmur(view, false),
                view.against_sounds_db() > -9,
                1.7 * (view.against_sounds_db() + 24)};
    // A quiet recording makes even a faint murmur stand out, so it must also rival the sounds.
    const bool is_loud =
        view.contrast_db(middle_band) > 14.2 && view.against_sounds_db(middle_band) > -21;
    return {phase,
            timing_of_murmur(view),
            shape_of_murmur(view),
            pitch_of_murmur(view, true),
            is_loud,
            view.contrast_db() + 0.7 * view.contrast_db(low_band)};
}

} // namespace auscult
