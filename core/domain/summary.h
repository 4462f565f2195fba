#pragma once

#include "core/domain/analysis.h"
#include "core/domain/conclusion.h"
#include "core/domain/site.h"

namespace auscult {

/// One recording of an examination.
struct SiteTake {
    const Site* site = nullptr; ///< Null if it is not known. The take counts all the same.
    std::string name{};         ///< The file's, for the notes.
    std::optional<Organ> organ{};
    /// None if the file is missing or cannot be read.
    std::optional<Analysis> analysis{};
    std::vector<Conclusion> conclusions{}; ///< Of its patient's visit.
    /// Takes of one site in different postures all count.
    std::string posture{};
    std::optional<int> age_months{}; ///< The patient's, on that day.
};

enum class SiteState { not_recorded, clear, uncertain, finding, cannot_assess };

inline constexpr std::array<std::string_view, 5> site_state_ids{
    "not-recorded", "clear", "uncertain", "finding", "cannot-assess"};

[[nodiscard]] constexpr std::string_view id_of(SiteState state) {
    return site_state_ids[static_cast<int>(state)];
}

/// A site that could not have shown a murmur is uncertain, and never clear.
[[nodiscard]] SiteState state_of(const std::optional<Analysis>& analysis);

/// What stands at a site on the map.
struct SiteSign {
    SiteState state = SiteState::not_recorded;
    std::optional<FindingKind> kind{}; ///< The first that was found.
    bool is_concluded = false;

    bool operator==(const SiteSign&) const = default;
};

[[nodiscard]] SiteSign sign_of(const std::optional<Analysis>& analysis);

enum class Presence { present, absent, unknown };

[[nodiscard]] constexpr std::string_view id_of(Presence presence) {
    return std::array{"present", "absent", "unknown"}[static_cast<int>(presence)];
}

/// Why a verdict is unknown.
enum class Doubt {
    none,
    unassessed_site,
    weak_finding,
    poor_sound,
    takes_disagree,
    hidden_systole,
    hidden_diastole
};

/// One kind of finding, for the whole patient.
struct PatientFinding {
    FindingKind kind = FindingKind::murmur;
    Presence presence = Presence::unknown;
    Doubt doubt = Doubt::none;
    std::optional<double> probability{}; ///< None if no site could be assessed.
    /// The take in which it is loudest or, for lungs, likeliest. It is a guess unless it is
    /// present.
    std::optional<std::size_t> loudest_take{};
    /// If the takes disagree, those in which it is likely.
    std::vector<std::size_t> likely_takes{};
    bool is_listeners = false; ///< A listener's mark, or their rejection, has settled it.
};

struct OrganSummary {
    Organ organ = Organ::heart;
    std::vector<PatientFinding> findings{};
    int site_count = 0;
    int assessed_count = 0;
    // Medians over the sites that could be assessed.
    std::optional<double> rate_bpm{};
    std::optional<double> quality{};
    bool is_clear = false; ///< Half of those sites are good enough to rule a finding out.
    std::optional<HeartRhythm> rhythm{};       ///< At most of the sites.
    std::optional<MurmurDescription> murmur{}; ///< At the loudest site.
    /// The highest probability of each kind, or none if under half of the sites could
    /// show it.
    std::map<FindingKind, std::optional<double>> probabilities{};
};

/// What the models say about a whole examination.
struct Summary {
    std::vector<SiteTake> takes;
    /// For each take. Of several takes of a site only one counts: the last that can be assessed.
    std::vector<bool> counts{};
    std::vector<OrganSummary>
        organs{}; ///< Those that were examined, the heart first but for stridor.
    /// Sentences on the takes that have no site, are missing or do not count.
    std::vector<std::string> notes{};

    /// The visit's signed conclusions, the oldest first, and then any draft that follows them.
    std::vector<Conclusion> conclusions{};

    /// The last signed one or, failing that, the draft. Null if the visit was not reviewed.
    [[nodiscard]] const Conclusion* conclusion() const;
    /// What that says was heard at a site, which may be null. Null if it says nothing of it.
    [[nodiscard]] const std::set<FindingKind>* concluded_at(const Site* site) const;
    /// The clinician's, or failing that the model's.
    [[nodiscard]] SiteSign sign_at(const Site& site) const;
    [[nodiscard]] SiteState state_at(const Site& site) const { return sign_at(site).state; }
    /// The signs that its maps show, each once and as an outline.
    [[nodiscard]] std::vector<SiteSign> map_key() const;
    /// Null if it was not examined.
    [[nodiscard]] const OrganSummary* of(Organ organ) const;
};

/// A patient's log odds of a murmur, from those of the sites, of which there is at least one.
[[nodiscard]] double pooled_over_sites(std::span<const float> log_odds);

/// The takes are in the order of their making. A site that cannot be assessed never counts as
/// clear: unless another has the finding, the verdict is then unknown. So it is while any take,
/// counted or not, has the finding as likely.
[[nodiscard]] Summary summarise(std::vector<SiteTake> takes);

/// The model's reading, as a draft for a clinician to edit. What is uncertain is left unreviewed.
[[nodiscard]] Conclusion suggested_conclusion(const Summary& summary);

} // namespace auscult
