#include "ui/findings/finding_words.h"

#include "ui/theme/words.h"

namespace auscult::ui {

QString FindingWords::percent(double probability) {
    return tr("%1%").arg(std::clamp(std::lround(100 * probability), 1L, 99L));
}

QString FindingWords::verdict(const Evidence& evidence) {
    constexpr double likely_probability = 0.75;
    const QString suspicion =
        evidence.probability() >= likely_probability ? tr("%1 likely") : tr("%1 possible");
    return (evidence.is_suspected() ? suspicion : tr("%1 unlikely"))
        .arg(Words::name(evidence.kind()));
}

QString FindingWords::row(const Mark& mark, bool is_calibrated,
                          std::span<const FindingChange> changes) {
    QString standing = tr("model");
    if (mark.is_rejected())
        standing = tr("rejected");
    else if (mark.review)
        standing = mark.review->is_adjusted() ? tr("adjusted") : tr("accepted");
    else if (is_calibrated)
        standing = tr("model, %1").arg(percent(mark.probability.value_or(0)));
    const bool is_lost = std::ranges::any_of(changes, [&](const FindingChange& change) {
        return !change.is_added && change.finding.kind == mark.kind &&
               coincide(change.finding.span, mark.span);
    });
    return (is_lost ? tr("%1  ·  %2\n%3 – %4  ·  not in B") : tr("%1  ·  %2\n%3 – %4"))
        .arg(Words::name(mark.kind), standing, Words::clock(mark.span.start_s),
             Words::clock(mark.span.end_s));
}

QString FindingWords::warning(std::span<const FindingChange> changes) {
    const auto list = [&](bool added) {
        QStringList parts;
        for (const FindingChange& change : changes) {
            const Finding& finding = change.finding;
            const QString name = Words::name(finding.kind).toLower();
            if (change.is_added == added)
                parts << (finding.kind == FindingKind::murmur
                              ? tr("a murmur")
                              : tr("%1 at %2").arg(name, Words::clock(finding.span.start_s)));
        }
        return parts.size() > 2
                   ? tr("%1 findings, starting with %2").arg(parts.size()).arg(parts.first())
                   : parts.join(tr(" and "));
    };
    QStringList sentences;
    if (const QString removed = list(false); !removed.isEmpty())
        sentences << tr("The denoiser may have removed %1.").arg(removed);
    if (const QString added = list(true); !added.isEmpty())
        sentences << tr("The denoiser may have added %1.").arg(added);
    if (!sentences.empty())
        sentences << tr("Judge on A.");
    return sentences.join(' ');
}

} // namespace auscult::ui
