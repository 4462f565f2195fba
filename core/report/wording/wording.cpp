#include "core/report/wording/wording.h"

#include "core/support/text.h"

#include <fmt/ranges.h>

#include <set>

namespace auscult {
namespace {

std::string changed_finding_text(const Finding& finding) {
    if (is_murmur(finding.kind))
        return Text::tr("a murmur");
    if (is_extra_sound(finding.kind))
        return filled(Text::tr("an extra sound ({})"), name_of(finding.kind));
    return filled(Text::tr("{} at {}"), lower_case(name_of(finding.kind)),
                  clock_text(finding.span.start_s));
}

} // namespace

std::string name_of(Organ organ) {
    return organ == Organ::heart ? Text::tr("Heart") : Text::tr("Lung");
}

std::string name_of(Detail detail) {
    return std::array{
        Text::tr("Patient"), Text::tr("Date"),   Text::tr("Organ"),
        Text::tr("Site"),    Text::tr("Device"), Text::tr("Notes"),
        Text::tr("Time"),    Text::tr("Reason"), Text::tr("Posture")}[static_cast<int>(detail)];
}

std::string clock_text(double time_s, int decimals) {
    const double unit = std::pow(10.0, decimals);
    const double rounded_s = std::round(std::max(time_s, 0.0) * unit) / unit;
    const double minutes = std::floor(rounded_s / 60);
    return fmt::format("{:.0f}:{:0{}.{}f}", minutes, rounded_s - 60 * minutes,
                       decimals > 0 ? decimals + 3 : 2, decimals);
}

std::string percent_text(double probability) {
    return filled(Text::tr("{}%"), std::clamp(std::lround(100 * probability), 1L, 99L));
}

std::string suspicion_text(FindingKind kind, double probability, bool is_uncertain) {
    const std::string suspicion =
        probability >= likely_probability ? Text::tr("{} likely") : Text::tr("{} possible");
    return filled(is_uncertain ? Text::tr("{} uncertain") : suspicion, name_of(kind));
}

std::string verdict_text(const KindReading& reading) {
    if (reading.is_listeners)
        return filled(reading.is_suspected ? Text::tr("{} confirmed") : Text::tr("{} rejected"),
                      name_of(reading.kind));
    if (!reading.can_tell())
        return filled(Text::tr("{} not assessed"), name_of(reading.kind));
    return reading.is_suspected
               ? suspicion_text(reading.kind, reading.probability, reading.is_uncertain)
               : filled(Text::tr("{} unlikely"), name_of(reading.kind));
}

std::string chance_text(const Analysis& analysis, FindingKind kind) {
    const KindReading reading = analysis.reading(kind);
    return analysis.is_calibrated && !reading.is_uncertain && reading.can_tell()
               ? percent_text(reading.probability)
               : "";
}

std::vector<KindReading> headline_readings(const Analysis& analysis) {
    std::vector<KindReading> shown;
    // Each organ's first two kinds are its common ones.
    for (const FindingKind kind : named_kinds_of(analysis.organ))
        if (output_index(kind) < 2 || analysis.suspects(kind))
            shown.push_back(analysis.reading(kind));
    // A heart keeps the order of the beat. Of the lungs, what was found comes first.
    if (analysis.organ == Organ::lung)
        std::ranges::stable_sort(shown, {}, [](const KindReading& reading) {
            return std::pair(reading.kind != FindingKind::stridor,
                             !reading.is_suspected || reading.is_uncertain);
        });
    return shown;
}

std::string hindrance_text(const Analysis& analysis) {
    std::vector<std::string> hidden;
    std::set<Hindrance> hindrances;
    for (const KindReading& reading : analysis.readings) {
        if (!reading.can_tell() && is_extra_sound(reading.kind))
            hidden.push_back(name_of(reading.kind));
        else if (!reading.can_tell())
            hindrances.insert(reading.hindrance);
    }
    const std::array advice{
        std::string(),
        Text::tr("This recording would hide a soft, high murmur. Record again with the diaphragm, "
                 "in quiet."),
        Text::tr("This recording would hide a low rumble. Record again with the bell, and with no "
                 "filter."),
        Text::tr("Noise would hide a soft murmur. Record again in quiet, with the breath held.")};
    std::vector<std::string> sentences;
    if (!hindrances.empty())
        sentences.push_back(advice[static_cast<int>(*hindrances.rbegin())]);
    if (!hidden.empty())
        sentences.push_back(filled(Text::tr("Not assessed: {}."),
                                   fmt::to_string(fmt::join(hidden, Text::tr(", ")))));
    return fmt::to_string(fmt::join(sentences, " "));
}

std::vector<std::string> lane_names(Organ organ) {
    if (organ == Organ::lung)
        return {name_of(FindingKind::crackle), name_of(FindingKind::wheeze)};
    return {Text::tr("Systolic"), Text::tr("Diastolic"), Text::tr("Extra")};
}

std::string name_of(SoundSource source) {
    return std::array{Text::tr("breathing"), Text::tr("heart alone"), Text::tr("voices"),
                      Text::tr("noise"), Text::tr("faint or disturbed")}[static_cast<int>(source)];
}

std::string left_out_text(std::span<const UnusableStretch> left_out) {
    if (left_out.empty())
        return {};
    std::vector<std::string> parts;
    double total_s = 0;
    for (const auto& [span, source] : left_out) {
        parts.push_back(fmt::format("{} – {} ({})", clock_text(span.start_s),
                                    clock_text(span.end_s), name_of(source)));
        total_s += span.seconds();
    }
    if (parts.size() > 2)
        return filled(Text::tr("Left out: {} stretches, {} s in all."), parts.size(),
                      std::lround(total_s));
    return filled(Text::tr("Left out: {}."), fmt::to_string(fmt::join(parts, Text::tr(" and "))));
}

std::string organ_change_text(const OrganGuess& guess) {
    if (!guess.change)
        return {};
    return filled(guess.change->to == Organ::lung
                      ? Text::tr("The sound moves from the heart to the lungs at {}.")
                      : Text::tr("The sound moves from the lungs to the heart at {}."),
                  clock_text(guess.change->time_s, 0));
}

std::string organ_doubt_text() {
    return Text::tr("This could be a heart or lungs, so B keeps both.");
}

std::string warning_text(std::span<const FindingChange> changes) {
    const auto list = [&](bool added) {
        std::vector<std::string> parts;
        for (const auto& [finding, is_added] : changes)
            if (is_added == added)
                parts.push_back(changed_finding_text(finding));
        if (parts.size() > 2)
            return filled(Text::tr("{} findings, starting with {}"), parts.size(), parts.front());
        return fmt::to_string(fmt::join(parts, Text::tr(" and ")));
    };
    std::string text;
    if (const std::string removed = list(false); !removed.empty())
        text += filled(Text::tr("The denoiser may have removed {}."), removed) + ' ';
    if (const std::string added = list(true); !added.empty())
        text += filled(Text::tr("The denoiser may have added {}."), added) + ' ';
    return text.empty() ? text : text + Text::tr("Judge on A.");
}

std::string removal_text(const Removal& removal, double strength) {
    const bool has_burst = !removal.bursts().empty() && strength > 0;
    const std::string place = has_burst ? clock_text(removal.bursts().front().start_s) : "";
    if (removal.is_little(strength))
        return has_burst ? filled(Text::tr("Little was removed, except at {}."), place)
                         : Text::tr("Little was removed.");
    const auto fall_db = std::lround(removal.noise_removed_db(strength));
    return has_burst ? filled(Text::tr("The noise fell by {} dB. Most was removed at {}."), fall_db,
                              place)
                     : filled(Text::tr("The noise fell by {} dB."), fall_db);
}

std::string beat_warning_text(const Removal& removal, Organ organ) {
    const std::optional<bool> repeats = removal.repeats_with_beat();
    if (!repeats)
        return Text::tr("B could not be checked for a loss of heart sounds.");
    if (!*repeats)
        return {};
    return organ == Organ::heart
               ? Text::tr("What was removed repeats with the beat, so B may lack part of the "
                          "heart. Judge on A.")
               : Text::tr("A clear heart beat was removed. If this is a recording of the heart, "
                          "B lacks it: choose Heart.");
}

std::string quality_text(const Quality& quality) {
    std::vector<std::string> reasons;
    for (const QualityFault fault : quality.reasons)
        reasons.push_back(name_of(fault));
    const std::string name = quality_name(quality.score);
    return reasons.empty() ? name : fmt::format("{}: {}", name, fmt::join(reasons, ", "));
}

std::string snr_text(double snr_db, std::optional<double> denoised_snr_db) {
    return denoised_snr_db ? filled(Text::tr("Estimated SNR {} dB, denoised {} dB"),
                                    std::lround(snr_db), std::lround(*denoised_snr_db))
                           : filled(Text::tr("Estimated SNR {} dB"), std::lround(snr_db));
}

} // namespace auscult
