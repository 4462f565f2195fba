#include "core/workflow/examination.h"

#include "core/denoise/both_organs.h"
#include "core/domain/analysis_record.h"
#include "core/library/corrections.h"
#include "core/support/error.h"
#include "core/support/text.h"

namespace auscult {
namespace {

Summary summary_of_takes(std::span<const ExaminedTake> takes) {
    std::vector<SiteTake> site_takes;
    for (const ExaminedTake& take : takes) {
        SiteTake& site_take = site_takes.emplace_back(site_take_of(take.full.entry));
        if (site_take.name.empty())
            site_take.name = filled(Text::tr("Recording {}"), site_takes.size());
    }
    return summarise(std::move(site_takes));
}

} // namespace

Visit Examination::as_visit() const {
    Visit whole{visit};
    for (const ExaminedTake& take : takes)
        whole.takes.push_back(&take.full.entry);
    return whole;
}

ExaminedTake examine(const TakeOrder& order, const ModelStore& models, Progress& progress) {
    ExaminedTake take{order.full};
    Entry& entry = take.full.entry;
    try {
        take.recording = order.read();
    } catch (const FileError& error) {
        take.error = error.what();
        if (const auto organ = entry.organ())
            entry.details[Detail::organ] = id_of(*organ);
        entry.analysis.reset();
        return take;
    }
    const Signal& signal = take.recording->signal;
    take.analysis = corrected(
        analyse(models, signal, entry.details.organ(), progress, {take.recording->raw_levels()}),
        signal, corrections_in(take.full.labels));
    entry.analysis = as_stored(*take.analysis, take.recording->channel);
    return take;
}

Examination examine(VisitKey visit, std::span<const TakeOrder> orders, const ModelStore& models,
                    Progress& progress) {
    Examination examination{std::move(visit), {}};
    for (const TakeOrder& order : orders) {
        Progress part = progress.nth_part(examination.takes.size(), orders.size());
        examination.takes.push_back(examine(order, models, part));
    }
    examination.summary = summary_of_takes(examination.takes);
    return examination;
}

Examination without(const Omissions& omissions, Examination examination) {
    if (omissions.patient)
        examination.visit.patient.clear();
    if (omissions.dates)
        examination.visit.date = examination.visit.time = "";
    Redactor redactor(omissions);
    for (ExaminedTake& take : examination.takes)
        take.full = redactor.redacted(std::move(take.full));
    examination.summary = summary_of_takes(examination.takes);
    return examination;
}

Signal denoised_sound(const Signal& noisy, Organ organ, bool keeps_both, const Method& method,
                      const ModelStore& models, Progress& progress) {
    const auto denoiser = keeps_both && method.only_for.empty()
                              ? make_denoiser_of_both_organs(method, models)
                              : method.make(models);
    return denoiser->denoise(noisy, organ, progress);
}

Tracks denoised_tracks(const std::shared_ptr<const Recording>& recording, Organ organ,
                       bool keeps_both, const Method& method, const ModelStore& models,
                       Progress& progress, TimeSpan part) {
    const std::shared_ptr<const Signal> original(recording, &recording->signal);
    const auto denoise = [&](const Signal& noisy) {
        return denoised_sound(noisy, organ, keeps_both, method, models, progress);
    };
    if (part.empty() || part.seconds() >= original->seconds())
        return {original, denoise(*original)};
    return {original, denoise(original->slice(part)), original->index_at(part.start_s)};
}

bool is_organ_in_doubt(const ExaminedTake& take) {
    return take.analysis && take.analysis->guess.is_in_doubt && !take.full.entry.details.organ();
}

} // namespace auscult
