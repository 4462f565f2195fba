#pragma once

#include "core/domain/breath.h"
#include "core/domain/finding.h"
#include "core/domain/heart_phase.h"
#include "core/domain/heart_rhythm.h"
#include "core/domain/measure.h"
#include "core/domain/murmur.h"
#include "core/domain/quality.h"
#include "core/domain/sound_sources.h"

#include <map>
#include <memory>

namespace auscult {

struct Hearing;
struct TypicalBeat;

/// Why a recording could not show a kind of sound.
enum class Hindrance { none, lacks_highs, lacks_lows, noise };

inline constexpr std::array<std::string_view, 4> hindrance_ids{"none", "lacks-highs", "lacks-lows",
                                                               "noise"};

/// What the models say of one kind of finding in a whole recording.
struct KindReading {
    FindingKind kind = FindingKind::murmur;
    double probability = 0;
    bool is_suspected = false;
    /// It is suspected, but by no more than a stethoscope alone can cause.
    bool is_uncertain = false;
    Hindrance hindrance = Hindrance::none;
    /// A listener has confirmed or rejected it, and the rest is their word. That is never stored
    /// here.
    bool is_listeners = false;

    [[nodiscard]] bool can_tell() const { return hindrance == Hindrance::none; }
    bool operator==(const KindReading&) const = default;
};

/// An S3 or an S4.
struct Gallop {
    double after_s2_s = 0; ///< From the start of S2.
    bool is_early = true;  ///< It is an S3.

    bool operator==(const Gallop&) const = default;
};

struct HeartDescription {
    /// Of the beats that hold a murmur, if only some do. It is null with fewer than two whole
    /// beats, and is not stored.
    std::shared_ptr<const TypicalBeat> typical_beat{};
    /// Of the likelier murmur, even where none is suspected.
    std::optional<MurmurDescription> best_guess{};
    /// Those that are suspected. A continuous one is described under both kinds.
    std::map<FindingKind, MurmurDescription> murmurs{};
    std::optional<Gallop> gallop{};
    std::optional<HeartRhythm> rhythm{};
    /// The log odds of a murmur in the patient, if every site sounded like this one.
    std::optional<double> visit_log_odds{};

    bool operator==(const HeartDescription&) const = default;
};

/// Over the whole recording. Each is empty without such a mark.
struct LungDescription {
    std::optional<WheezeDescription> wheeze{};
    std::optional<CrackleDescription> crackle{};

    bool operator==(const LungDescription&) const = default;
};

/// All that the models say about one sound. The window, the JSON, the library, the tables and the
/// reports read this one record.
struct Analysis {
    Organ organ = Organ::heart;
    Quality quality{};
    /// A heart's start with `murmur`. A library of version 2 kept only those that were suspected.
    std::vector<KindReading> readings{};
    std::string weights_hash{}; ///< Empty from a library of version 2.
    /// It is 0 for one from before version 6 of the library, and for one whose beats or breaths
    /// have been corrected since.
    int rules_version = 0;
    /// Why it cannot be assessed. Nothing is suspected then, which does not mean that it is normal.
    std::optional<std::string> refusal{};
    bool is_calibrated = false;   ///< If not, its probabilities only rank.
    std::optional<int> channel{}; ///< Counted from 0, where it is of a file.
    OrganGuess guess{};           ///< What the sound itself suggests, even if the organ was given.
    std::vector<UnusableStretch> left_out{}; ///< The rest was assessed without these.
    std::map<Measure, double> measures{};
    HeartDescription heart{};
    LungDescription lungs{};

    // Each is in order of time. A list of a whole library has these three only where marks were
    // reviewed.
    std::vector<Finding> findings{};
    std::vector<HeartPhase> phases{};
    std::vector<Breath> breaths{};

    /// The networks' raw answers, for judging it anew with corrected beats. They are not stored.
    std::shared_ptr<const Hearing> hearing{};

    /// A library of version 2 did not keep that.
    [[nodiscard]] std::optional<bool> is_assessable() const;
    /// A blank one if there is none of that kind.
    [[nodiscard]] KindReading reading(FindingKind kind) const;
    [[nodiscard]] double probability(FindingKind kind) const { return reading(kind).probability; }
    [[nodiscard]] bool suspects(FindingKind kind) const { return reading(kind).is_suspected; }
    [[nodiscard]] std::vector<FindingKind> suspected_kinds() const;
    [[nodiscard]] std::vector<FindingKind> uncertain_kinds() const;
    /// The suspected kinds, stridor first and uncertain ones last, without one that a narrower kind
    /// among them explains.
    [[nodiscard]] std::vector<FindingKind> findings_by_name() const;
    [[nodiscard]] std::optional<double> measure(Measure measure) const;
    void set_measure(Measure measure, std::optional<double> value);
    /// Of the beats, or of the breaths. None if it was refused.
    [[nodiscard]] std::optional<double> rate_bpm() const;

    bool operator==(const Analysis&) const = default;
};

} // namespace auscult
