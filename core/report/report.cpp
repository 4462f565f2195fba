#include "core/report/report.h"

#include "core/audio/sound_file.h"
#include "core/denoise/both_organs.h"
#include "core/library/site.h"
#include "core/report/page_panes.h"
#include "core/report/wording.h"
#include "core/support/files.h"
#include "core/support/text.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QDate>
#include <fmt/format.h>

namespace auscult {
namespace {

using Lines = std::vector<std::string>;

/// What the models say about the recording and its denoised track.
struct ModelResults {
    ModelResults(const ModelStore& models, const Signal& original, const Signal& denoised,
                 Organ organ, Progress& progress)
        : analysis(analyse(models, original, organ, progress)),
          check(check_denoiser(models, analysis, denoised, progress)),
          removal(measure_removal(models, original, denoised, organ, progress)) {}

    Analysis analysis;
    DenoiserCheck check;
    Removal removal;
};

std::string span_text(TimeSpan span) {
    return clock_text(span.start_s) + " – " + clock_text(span.end_s);
}

std::string mark_line(const Mark& mark) {
    Lines parts{name_of(mark.kind)};
    const auto tell = [&parts](const Review& review) {
        parts.push_back(
            filled(review.is_accepted ? Text::tr("accepted by {}") : Text::tr("rejected by {}"),
                   review.author));
    };
    mark.review ? tell(*mark.review) : parts.push_back(Text::tr("marked by the model"));
    std::ranges::for_each(mark.other_reviews, tell);
    return fmt::format("{}   {}", span_text(mark.span), fmt::join(parts, ", "));
}

Lines finding_lines(const ModelResults& results, std::span<const Mark> marks) {
    const Classification& classification = results.analysis.classification;
    Lines lines;
    if (classification.refusal)
        lines.push_back(filled(Text::tr("Cannot assess: {}."), *classification.refusal));
    for (const Evidence& evidence : classification.evidence)
        if (const std::string chance = chance_text(evidence); !classification.refusal)
            lines.push_back(verdict_text(evidence) + (chance.empty() ? "" : " (" + chance + ")"));
    lines.push_back(organ_change_text(results.analysis.guess));
    lines.push_back(left_out_text(classification.left_out));
    lines.push_back(warning_text(results.check.changes));
    lines.push_back(beat_warning_text(results.removal, results.analysis.organ));
    std::erase(lines, "");
    std::ranges::transform(marks, std::back_inserter(lines), mark_line);
    return lines;
}

Lines measured_quality_lines(const ModelResults& results, double strength) {
    const Appraisal& appraisal = results.analysis.appraisal;
    Lines lines{filled(Text::tr("{} ({:.1f} of 5, by the model)"), quality_text(appraisal.quality),
                       appraisal.quality.score)};
    if (appraisal.heart_rate_bpm)
        lines.push_back(
            filled(Text::tr("Heart rate {} a minute"), std::lround(*appraisal.heart_rate_bpm)));
    if (appraisal.snr_db)
        lines.push_back(snr_text(*appraisal.snr_db, results.check.snr_db) + ". " +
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

/// Qt dates every PDF. Spaces take the date's place, because a PDF finds its parts by their
/// offsets.
void blank_out_dates(QByteArray& pdf) {
    for (const char* const key : {"/CreationDate (D:", "/ModDate (D:"})
        if (const qsizetype start = pdf.indexOf(key); start >= 0)
            std::fill(pdf.begin() + start, pdf.begin() + pdf.indexOf(')', start) + 1, ' ');
}

void write_details(Page& page, double top, const Entry& entry, Organ organ, const Signal& signal) {
    const Site* const site = site_called(entry.details[Detail::site]);
    const std::array<std::pair<std::string, std::string>, 7> fields{
        {{name_of(Detail::patient), entry.details[Detail::patient]},
         {name_of(Detail::date), entry.details[Detail::date]},
         {name_of(Detail::organ), name_of(organ)},
         {name_of(Detail::site), site != nullptr ? site->name() : entry.details[Detail::site]},
         {name_of(Detail::device), entry.details[Detail::device]},
         {Text::tr("Length"), fmt::format("{:.1f} s, {} Hz", signal.seconds(), signal.rate_hz)},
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
    Lines used{version(classifier_id(order.organ)), version(rhythm_model_id(order.organ))};
    if (order.method->is_trained)
        used.insert(used.begin(), version(order.method->id));
    const Band band = order.method->kept_band(order.organ);
    return filled(Text::tr("Auscult {}. Denoised by {} at {}% strength, which keeps {} to {} Hz. "
                           "Findings and quality are of the original. Model versions: {}."),
                  QCoreApplication::applicationVersion().toStdString(), order.method->name,
                  std::lround(100 * order.strength), band.low_hz, band.high_hz,
                  fmt::to_string(fmt::join(used, ", ")));
}

void write_section(Page& page, const QRectF& box, const std::string& heading, const Lines& lines) {
    page.write({box.topLeft(), QSizeF(box.width(), 14)}, heading, Page::Type::heading);
    page.write(box.adjusted(0, 15, 0, 0), fmt::to_string(fmt::join(lines, "\n")));
}

} // namespace

void write_report(const std::filesystem::path& file, const Recording& recording,
                  const ReportOrder& order, const ModelStore& models, Progress& progress) {
    refuse_to_replace_original(file);
    const FullEntry full = without(order.omissions, order.full);
    const auto denoiser = order.is_organ_in_doubt
                              ? make_denoiser_of_both_organs(*order.method, models)
                              : order.method->make(models);
    // The pointer owns nothing, since the recording outlives it.
    const Tracks tracks({std::shared_ptr<void>(), &recording.signal},
                        denoiser->denoise(recording.signal, order.organ, progress));
    Lines findings{Text::tr("Blind: what the models and other raters say is left out.")};
    Lines quality;
    std::vector<Mark> marks;
    std::vector<HeartPhase> phases;
    std::vector<UnusableStretch> left_out;
    if (!order.is_blind) {
        const ModelResults results(models, recording.signal, *tracks.output(), order.organ,
                                   progress);
        marks = marks_from(results.analysis.classification.findings, full.reviews, order.rater,
                           order.organ);
        phases = results.analysis.appraisal.phases;
        left_out = results.analysis.classification.left_out;
        findings = finding_lines(results, marks);
        quality = measured_quality_lines(results, order.strength);
    }
    if (order.is_organ_in_doubt)
        findings.insert(findings.begin(), organ_doubt_text());
    add_raters_lines(quality, full);

    QBuffer pdf;
    pdf.open(QIODevice::WriteOnly);
    {
        Page page(pdf);
        const auto row = [](double top, double height) {
            return QRectF(Page::left, top, Page::width, height);
        };
        page.write(row(36, 24), Text::tr("Auscultation report"), Page::Type::title);
        if (!order.omissions.dates)
            page.write(row(46, 10), QDate::currentDate().toString(Qt::ISODate).toStdString(),
                       Page::Type::small, Qt::AlignRight);
        page.rule(64);
        write_details(page, 71, full.entry, order.organ, recording.signal);
        page.rule(129);
        const double top =
            8 +
            draw_panes(page, 137,
                       {tracks, order.strength, order.organ,
                        order.span.empty() ? TimeSpan{0, recording.signal.seconds()} : order.span,
                        filled(Text::tr("B  Denoised by {}"), order.method->name), marks, phases,
                        left_out},
                       progress);
        const QRectF column(Page::left, top, Page::width / 2 - 10, 145);
        write_section(page, column, Text::tr("Findings"), findings);
        write_section(page, column.translated(Page::width / 2, 0), Text::tr("Quality"), quality);
        if (const std::string& notes = full.entry.details[Detail::notes]; !notes.empty())
            write_section(page, row(column.bottom() + 4, 756 - column.bottom()),
                          name_of(Detail::notes), {notes});
        page.rule(764);
        page.write(row(770, 24),
                   Text::tr("This is not a diagnosis. Auscult is for research and teaching, and is "
                            "not a medical device."));
        page.write(row(785, 30), methods_text(order, models), Page::Type::small);
    }
    if (order.omissions.dates)
        blank_out_dates(pdf.buffer());
    write_text(file, pdf.data().toStdString());
}

} // namespace auscult
