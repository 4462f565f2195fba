#include "app/cli/options/examinations.h"

#include "app/cli/options/method_choice.h"
#include "core/audio/files/sound_file.h"
#include "core/support/error.h"

#include <fmt/ranges.h>

namespace auscult::cli {

Examiner::Examiner(CLI::App& app) : organ_choice_(app) {
    app.add_option_function<std::vector<std::string>>(
           "--site",
           [this](const std::vector<std::string>& texts) {
               std::ranges::for_each(texts, std::bind_front(&Examiner::take_alias, this));
           },
           "What a word in the files' names stands for, as in L1=posterior-upper-left")
        ->delimiter(',')
        ->allow_extra_args(false)
        ->type_name("WORD=SITE");
    app.add_option("--patient", visit_.patient, "By default, what the files' names say");
    app.add_option("--date", visit_.date, "For the report or the page");
    app.add_option_function<std::string>(
           "--method", [this](const std::string& name) { method_ = method_named(name); },
           "The denoiser for the report or the page")
        ->check(is_method());
    add_channel_option(app, channel_);
    add_model_options(app, models_);
}

void Examiner::take_alias(const std::string& text) {
    const std::vector<std::string> parts = split(lower_case(text), '=');
    if (parts.size() != 2 || site_called(parts[1]) == nullptr) {
        std::vector<std::string_view> ids;
        std::ranges::transform(sites(), std::back_inserter(ids), &Site::id);
        throw CLI::ValidationError("--site", fmt::format("{} is not WORD=SITE, with SITE one of {}",
                                                         text, fmt::join(ids, ", ")));
    }
    aliases_[parts[0]] = parts[1];
}

DenoiserChoice Examiner::denoiser() const {
    return method_ ? DenoiserChoice{&*method_, &*method_} : DenoiserChoice();
}

Examination Examiner::examine(const std::filesystem::path& path, const ModelStore& models,
                              ExitStatus& status) const {
    std::vector<Entry> entries;
    std::set<std::string> patients;
    std::set<std::string> guessed_patients; // of names that fit no scheme
    for (const std::filesystem::path& file : sound_files_at(path, print_message)) {
        const NamedParts named = read_file_name(std::filesystem::absolute(file), aliases_);
        if (named.site != nullptr && organ() && named.site->organ != organ()) {
            print_message(fmt::format("{}: left out, since it is of the {}", file.string(),
                                      id_of(named.site->organ)));
            continue;
        }
        (named.site != nullptr ? patients : guessed_patients).insert(named.patient);
        Details& details = entries.emplace_back(Entry{{}, file}).details;
        details[Detail::site] = named.site != nullptr ? named.site->id : "";
        details[Detail::organ] = organ() ? id_of(*organ()) : "";
    }
    VisitKey visit = visit_;
    if (visit.patient.empty() && patients.size() > 1)
        throw FileError(path, fmt::format("the files' names are of {} patients, such as {} and {}. "
                                          "Give each a folder, or --patient if they are one",
                                          patients.size(), *patients.begin(), *patients.rbegin()));
    patients.merge(guessed_patients);
    if (visit.patient.empty() && patients.size() == 1)
        visit.patient = *patients.begin();

    std::vector<const Entry*> pointers;
    for (Entry& entry : entries) {
        entry.details[Detail::patient] = visit.patient;
        entry.details[Detail::date] = visit.date;
        pointers.push_back(&entry);
    }
    std::vector<TakeOrder> orders;
    for (const Visit& whole : visits_of(pointers))
        for (const Entry* const entry : whole.takes)
            orders.push_back({{*entry}, [this, file = entry->file] {
                                  return std::make_shared<const Recording>(
                                      read_input(file, channel_));
                              }});
    Progress progress;
    Examination examination = auscult::examine(visit, orders, models, progress);
    for (const ExaminedTake& take : examination.takes) {
        if (!take.error.empty()) {
            print_message(take.error);
            status = input_failed;
        }
    }
    return examination;
}

} // namespace auscult::cli
