#include "core/report/html/share.h"

#include "core/audio/files/sound_file.h"
#include "core/dsp/levels.h"
#include "core/dsp/resample.h"
#include "core/report/html/page_parts.h"
#include "core/report/html/share_page.h"
#include "core/report/html/share_pictures.h"
#include "core/report/wording/conclusion_words.h"
#include "core/report/wording/descriptions.h"
#include "core/report/wording/patient_words.h"
#include "core/report/wording/wording.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace auscult {
namespace {

std::string summary_section(const Examination& examination) {
    const Summary& summary = examination.summary;
    std::string html =
        fmt::format("<section>\n<h1>{}</h1>\n",
                    escaped(joined({Text::tr("Examination"), heading_of(examination.as_visit())})));
    if (const Conclusion* const conclusion = summary.conclusion()) {
        for (const std::string& line : heard_lines(*conclusion))
            html += paragraph(line, "verdict");
        for (const std::string& line : remark_lines(*conclusion))
            html += paragraph(line);
    }
    html += paragraph(standing_text(summary)) + "<h2>" + escaped(models_reading_text()) + "</h2>\n";
    for (const VerdictWords& words : verdict_words(summary))
        html += paragraph(words.title, "verdict") + paragraph(words.grounds, "muted");
    html += paragraph(vital_text(summary), "verdict") +
            paragraph(usual_rates_text(summary), "muted") +
            "</section>\n<section>\n<div class=\"maps\">\n";
    for (const OrganSummary& organ : summary.organs)
        html += image(chest_map_image(organ.organ, summary), name_of(organ.organ));
    html += "<div>\n";
    for (const SiteSign& sign : summary.map_key())
        html += fmt::format("<div class=\"key\">{}{}</div>\n", image(site_sign_image(sign), ""),
                            escaped(name_of(sign)));
    html += "</div>\n</div>\n";
    for (const std::string& note : summary_notes(summary))
        html += paragraph(note, "muted");
    return html + "</section>\n";
}

/// The pictures and the players.
std::string sound_part(const ExaminedTake& take, const DenoiserChoice& denoiser,
                       const SiteScale& scale, const ModelStore& models, Progress& progress) {
    constexpr int shared_rate_hz = 8000;
    const Organ organ = take.analysis->organ;
    const Method& method = denoiser.method(organ);
    const Signal& whole = take.recording->signal;
    const auto start = std::make_shared<const Recording>(Recording{
        whole.slice({0, std::min<double>(whole.seconds(), longest_shared_s)}), {}, false, {}});
    const Tracks tracks =
        denoised_tracks(start, organ, is_organ_in_doubt(take), method, models, progress);
    const std::array names{Text::tr("A  Original"),
                           filled(Text::tr("B  Denoised by {}"), method.name)};
    const std::array mixes{tracks.mix(Track::original, 1),
                           tracks.mix(Track::denoised, denoiser.strength)};
    // B is as loud as A, since louder always sounds better, and both fill the 16 bits.
    std::array sounds{
        resample_centred(mixes[0].render(), shared_rate_hz),
        resample_centred(mixes[1].scaled(tracks.matching_gain(denoiser.strength)).render(),
                         shared_rate_hz)};
    const double gain = 0.8 / std::max({peak(sounds[0].samples), peak(sounds[1].samples), 1e-4F});
    std::string pictures;
    std::string switches;
    std::string players;
    for (std::size_t track = 0; track < sounds.size(); ++track) {
        auscult::scale(sounds[track].samples, gain);
        pictures += image(track_image(mixes[track], *take.analysis, scale, progress), names[track],
                          track == 0 ? "" : " hidden");
        switches += fmt::format("<button class=\"track\" aria-pressed=\"{}\">{}</button>\n",
                                track == 0, escaped(names[track]));
        players += fmt::format("{}<audio controls preload=\"none\" src=\"{}\"></audio>\n",
                               paragraph(names[track]), wav_url_of(sounds[track]));
    }
    const Band band = shared_band(organ, whole.rate_hz);
    return fmt::format(
        "<div class=\"sound\">\n{}<div class=\"cursor\"></div></div>\n"
        "<div class=\"axis muted\"><span>0 s</span><span>{:g}–{:g} Hz</span><span>{:.1f} "
        "s</span></div>\n"
        "<div class=\"controls\" hidden>\n<button class=\"play\" "
        "aria-pressed=\"false\">{}</button>\n{}</div>\n"
        "<div class=\"plain\">\n{}</div>\n{}",
        pictures, band.low_hz, band.high_hz, scale.seconds, escaped(Text::tr("Play")), switches,
        players,
        paragraph(whole.seconds() > longest_shared_s
                      ? filled(Text::tr("Only the first {} s are here."), longest_shared_s)
                      : "",
                  "muted"));
}

std::string site_section(const SiteTake& site, const ExaminedTake& take,
                         const DenoiserChoice& denoiser, const SiteScale& scale,
                         const ModelStore& models, Progress& progress) {
    const std::string heading = fmt::format(
        "<h2>{}</h2>\n", escaped(joined({name_of(site), described_finding_text(site.analysis)})));
    if (!take.analysis)
        return "<section>\n" + heading + "</section>\n";
    const Analysis& analysis = *take.analysis;
    std::string html = fmt::format("<section data-seconds=\"{:.3f}\">\n{}", scale.seconds, heading);
    if (const auto& refusal = analysis.refusal)
        html += paragraph(filled(Text::tr("Cannot assess: {}."), *refusal));
    html += paragraph(joined({rate_text(analysis.organ, analysis.rate_bpm(), analysis.heart.rhythm),
                              quality_level_text(site.analysis->quality.score)}));
    for (const std::string& line : measure_lines(analysis))
        html += paragraph(line);
    html += paragraph(take.full.entry.details[Detail::notes], "muted");
    html += sound_part(take, denoiser, scale, models, progress);
    if (const auto& beat = analysis.heart.typical_beat) {
        const std::string name = filled(Text::tr("The typical beat, of {}"), beat->beat_count);
        html += paragraph(name, "muted") + image(typical_beat_image(*beat), name);
    }
    return html + "</section>\n";
}

} // namespace

void write_shared_page(const std::filesystem::path& file, const Examination& whole,
                       const DenoiserChoice& denoiser, const Omissions& omissions,
                       const ModelStore& models, Progress& progress) {
    const Examination examination = without(omissions, whole);
    SiteScale scale = scale_of(examination, progress);
    scale.seconds = std::min(scale.seconds, longest_shared_s);
    std::string body = summary_section(examination);
    for (std::size_t i = 0; i < examination.takes.size(); ++i)
        if (Progress part = progress.nth_part(i, examination.takes.size());
            examination.summary.counts[i])
            body += site_section(examination.summary.takes[i], examination.takes[i], denoiser,
                                 scale, models, part);
    body +=
        paragraph(
            Text::tr("The findings and the dashed marks are a model's, and are of A. A denoiser "
                     "can weaken a soft sound, so judge on A, with headphones."),
            "muted") +
        paragraph(no_diagnosis_text(), "muted");
    write_page(file, Text::tr("Examination"), body, share_script);
}

} // namespace auscult
