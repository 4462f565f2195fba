#include "core/report/pdf/report.h"

#include "core/library/corrections.h"
#include "core/report/drawing/beat_picture.h"
#include "core/report/pdf/page_panes.h"
#include "core/report/pdf/page_sections.h"
#include "core/report/wording/descriptions.h"
#include "core/report/wording/wording.h"
#include "core/support/error.h"
#include "core/support/text.h"
#include "core/workflow/examination.h"

#include <QCoreApplication>
#include <fmt/ranges.h>

namespace auscult {
namespace {

using Lines = std::vector<std::string>;

/// A recording up to this long is shown and denoised whole.
constexpr double longest_whole_s = 60;
/// Of a longer one, a page can show this much legibly, and the models need no more to check B.
constexpr double excerpt_s = 30;

/// The span, lengthened about its middle to `excerpt_s` if it is shorter.
TimeSpan excerpt_around(TimeSpan span, double duration_s) {
    if (duration_s <= longest_whole_s)
        return {0, duration_s};
    const double length_s = std::clamp(span.seconds(), excerpt_s, duration_s);
    const double start_s = (span.start_s + span.end_s - length_s) / 2;
    return TimeSpan{0, length_s}.moved_by(std::clamp(start_s, 0.0, duration_s - length_s));
}

/// The start of the first label, or else of the likeliest mark, or else of the recording.
TimeSpan point_of_interest(const FullEntry& full, const std::optional<Analysis>& analysis) {
    TimeSpan span;
    if (!full.labels.empty())
        span = full.labels.front().label.span;
    else if (analysis && !analysis->findings.empty())
        span = std::ranges::max(analysis->findings, {}, &Finding::probability).span;
    return {span.start_s, std::min(span.end_s, span.start_s + excerpt_s)};
}

/// The analysis of an excerpt, with the corrections that touch it.
Analysis analyse_excerpt(const ModelStore& models, const Signal& excerpt, TimeSpan place,
                         Organ organ, std::span<const StoredLabel> labels, Progress& progress) {
    std::vector<Correction> corrections;
    for (const auto& [kind, span] : corrections_in(labels))
        if (span.end_s > place.start_s && span.start_s < place.end_s)
            corrections.push_back({kind, span.moved_by(-place.start_s)});
    return corrected(analyse(models, excerpt, organ, progress), excerpt, corrections);
}

/// What the models say about the recording, and about the part of it that was denoised.
struct ModelResults {
    ModelResults(const ModelStore& models, const Analysis& of_recording, const Signal& original,
                 const PagePanes& panes, Progress& progress)
        : analysis(of_recording), part(panes.tracks.denoised_part()), excerpt(original.slice(part)),
          of_part(part.empty() ? analysis
                               : analyse_excerpt(models, excerpt, part, analysis.organ,
                                                 panes.labels, progress)),
          check(check_denoiser(models, of_part, *panes.tracks.output(), progress)),
          removal(measure_removal(models, part.empty() ? original : excerpt, *panes.tracks.output(),
                                  analysis.organ, progress, part.start_s)) {
        for (FindingChange& change : check.changes)
            change.finding.span = change.finding.span.moved_by(part.start_s);
    }

    const Analysis& analysis;
    TimeSpan part; ///< Empty if it is the whole recording.
    Signal excerpt;
    Analysis of_part;
    DenoiserCheck check;
    Removal removal;
};

std::string span_text(TimeSpan span) {
    return clock_text(span.start_s) + " – " + clock_text(span.end_s);
}

std::string mark_line(const Mark& mark, const Analysis& analysis) {
    Lines parts{name_of(mark.kind)};
    const auto tell = [&parts](const Review& review) {
        parts.push_back(
            filled(review.is_accepted ? Text::tr("accepted by {}") : Text::tr("rejected by {}"),
                   review.author));
    };
    mark.review ? tell(*mark.review) : parts.push_back(Text::tr("marked by the model"));
    std::ranges::for_each(mark.other_reviews, tell);
    return span_text(mark.span) + "   " +
           joined({joined(parts, ", "), mark_text(analysis, mark.kind, mark.span)}, ": ");
}

Lines finding_lines(const ModelResults& results) {
    const Analysis& analysis = results.analysis;
    Lines lines;
    if (analysis.refusal) {
        lines.push_back(filled(Text::tr("Cannot assess: {}."), *analysis.refusal));
    } else {
        for (const KindReading& reading : headline_readings(analysis)) {
            const std::string chance = chance_text(analysis, reading.kind);
            lines.push_back(verdict_text(reading) + (chance.empty() ? "" : " (" + chance + ")"));
        }
        lines.push_back(hindrance_text(analysis));
    }
    lines.push_back(rate_text(analysis.organ, analysis.rate_bpm(), analysis.heart.rhythm));
    std::ranges::copy(measure_lines(results.analysis), std::back_inserter(lines));
    lines.push_back(organ_change_text(results.analysis.guess));
    lines.push_back(left_out_text(analysis.left_out));
    lines.push_back(warning_text(results.check.changes));
    lines.push_back(beat_warning_text(results.removal, results.analysis.organ));
    std::erase(lines, "");
    return lines;
}

Lines measured_quality_lines(const ModelResults& results, double strength) {
    const Analysis& analysis = results.analysis;
    Lines lines{filled(Text::tr("{} ({:.1f} of 5, by the model)"), quality_text(analysis.quality),
                       analysis.quality.score)};
    if (!results.part.empty())
        lines.push_back(filled(
            results.of_part.refusal
                ? Text::tr(
                      "B was made for {} only. That part cannot be assessed, so B is unchecked.")
                : Text::tr("B was made and checked for {} only."),
            span_text(results.part)));
    if (const auto snr_db = results.of_part.measure(Measure::snr))
        lines.push_back(snr_text(*snr_db, results.check.snr_db) + ". " +
                        Text::tr("A murmur lowers this figure."));
    lines.push_back(filled(Text::tr("In B: {}"), removal_text(results.removal, strength)));
    return lines;
}

void add_raters_lines(Lines& lines, const FullEntry& full) {
    for (const Grade& grade : full.entry.grades)
        lines.push_back(filled(Text::tr("Graded {} ({}) by {}"), grade.grade,
                               lower_case(quality_name(grade.grade)), grade.rater));
    std::map<std::string, int> counts;
    for (const StoredLabel& stored : full.labels)
        ++counts[stored.label.text];
    Lines labels;
    for (const auto& [text, count] : counts)
        labels.push_back(fmt::format("{} ×{}", text, count));
    if (!labels.empty())
        lines.push_back(filled(Text::tr("Labels: {}"), fmt::to_string(fmt::join(labels, ", "))));
}

void write_details(Page& page, double top, const Entry& entry, Organ organ,
                   const Recording& recording) {
    const Site* const site = site_called(entry.details[Detail::site]);
    const std::array<std::pair<std::string, std::string>, 7> fields{
        {{name_of(Detail::patient), entry.details[Detail::patient]},
         {name_of(Detail::date), entry.details[Detail::date]},
         {name_of(Detail::organ), name_of(organ)},
         {name_of(Detail::site),
          joined({site != nullptr ? site->name() : entry.details[Detail::site],
                  posture_name(entry.details[Detail::posture])})},
         {name_of(Detail::device), entry.details[Detail::device]},
         {Text::tr("Length"),
          fmt::format("{:.1f} s, {} Hz", recording.signal.seconds(), recording.file_rate_hz())},
         {Text::tr("File"), entry.file.filename().string()}}};
    int place = 0;
    for (const auto& [name, value] : fields) {
        const int row = place / 4;
        const QRectF box(Page::left + Page::width / 4 * (place % 4), top + 28 * row,
                         Page::width / (place == 6 ? 2 : 4) - 8, 12);
        page.write(box, name, Page::Type::small);
        page.write(box.translated(0, 10), value.empty() ? "—" : value);
        ++place;
    }
}

std::string methods_text(const ReportOrder& order, const ModelStore& models) {
    const auto version = [&](const std::string& id) {
        return fmt::format("{} {}", id, models.weights_hash(id).substr(0, 8));
    };
    Lines used;
    std::ranges::transform(analysis_model_ids(models, order.organ), std::back_inserter(used),
                           version);
    if (order.method->is_trained)
        used.insert(used.begin(), version(order.method->id));
    const Band band = order.method->kept_band(order.organ);
    return filled(Text::tr("Auscult {}. Denoised by {} at {}% strength, which keeps {} to {} Hz. "
                           "Findings and quality are of the original. Model versions: {}."),
                  QCoreApplication::applicationVersion().toStdString(), order.method->name,
                  std::lround(100 * order.strength), band.low_hz, band.high_hz,
                  fmt::to_string(fmt::join(used, ", ")));
}

} // namespace

void write_report_pages(Page& page, const std::shared_ptr<const Recording>& recording,
                        const ReportOrder& order, const std::optional<Analysis>& analysis,
                        const ModelStore& models, Progress& progress) {
    Redactor redactor(order.omissions);
    const FullEntry full = redactor.redacted(order.full);
    const Signal& signal = recording->signal;
    if (!order.span.empty() && order.span.start_s >= signal.seconds())
        throw FileError(recording->file, Text::tr("it ends before the part that was asked for"));
    const TimeSpan asked{order.span.start_s, std::min(order.span.end_s, signal.seconds())};
    const TimeSpan part =
        excerpt_around(asked.empty() ? point_of_interest(full, analysis) : asked, signal.seconds());
    PagePanes panes{denoised_tracks(recording, order.organ, order.is_organ_in_doubt, *order.method,
                                    models, progress, part),
                    order.strength,
                    order.organ,
                    asked.empty() ? part : asked,
                    filled(Text::tr("B  Denoised by {}"), order.method->name),
                    analysis ? &*analysis : nullptr,
                    full.labels};
    Lines findings{Text::tr("Blind: what the models and other raters say is left out.")};
    Lines quality;
    Lines marks;
    if (analysis) {
        const ModelResults results(models, *analysis, signal, panes, progress);
        panes.marks = marks_from(analysis->findings, full.entry.reviews,
                                 redactor.name_for(order.rater), order.organ);
        findings = finding_lines(results);
        quality = measured_quality_lines(results, order.strength);
        for (const Mark& mark : panes.marks)
            marks.push_back(mark_line(mark, *analysis));
    }
    if (order.is_organ_in_doubt)
        findings.insert(findings.begin(), organ_doubt_text());
    add_raters_lines(quality, full);

    page.write_title(Text::tr("Auscultation report"), !order.omissions.dates);
    write_details(page, 71, full.entry, order.organ, *recording);
    page.rule(129);
    page.write(Page::row(785, 30), methods_text(order, models), Page::Type::small);
    const double top = draw_panes(page, 137, panes, progress) + 6;
    const QRectF left(Page::left, top, Page::width / 2 - 10, Page::foot - top);
    QRectF right = left.translated(Page::width / 2, 0);
    if (analysis && analysis->heart.typical_beat) {
        constexpr double beat_height = 92;
        page.write(
            right,
            filled(Text::tr("The typical beat, of {}"), analysis->heart.typical_beat->beat_count),
            Page::Type::heading);
        page.paint({right.left(), top + 13, right.width(), beat_height}, [&](QPainter& painter,
                                                                             const QRectF& place) {
            paint_typical_beat(painter, Colours::of_look(), place, *analysis->heart.typical_beat);
        });
        right.setTop(top + beat_height + 18);
    }
    const std::string& notes = full.entry.details[Detail::notes];
    std::vector<Section> rest;
    write_column(page, left, {{Text::tr("Findings"), findings}, {Text::tr("Marks"), marks}}, rest);
    write_column(page, right,
                 {{Text::tr("Quality"), quality}, {name_of(Detail::notes), split(notes, '\n')}},
                 rest);
    write_on_further_pages(page, rest);
}

void write_report(const std::filesystem::path& file, const Recording& recording,
                  const ReportOrder& order, const ModelStore& models, Progress& progress) {
    write_pdf(file, !order.omissions.dates, [&](Page& page) {
        std::optional<Analysis> analysis;
        if (!order.is_blind)
            analysis = corrected(
                analyse(models, recording.signal, order.organ, progress, {recording.raw_levels()}),
                recording.signal, corrections_in(order.full.labels));
        // The pointer owns nothing, since the recording outlives it.
        write_report_pages(page, {std::shared_ptr<void>(), &recording}, order, analysis, models,
                           progress);
    });
}

} // namespace auscult
