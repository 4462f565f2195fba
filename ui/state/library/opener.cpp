#include "ui/state/library/opener.h"

#include "core/audio/files/sound_file.h"
#include "core/library/import/intake.h"
#include "core/library/store/preferences.h"
#include "core/support/error.h"
#include "ui/state/words.h"

namespace auscult::ui {

namespace fs = std::filesystem;

namespace {

fs::path bookmarked_file(const Library& library) {
    try {
        return read_bookmark(library).file;
    } catch (const Error&) {
        return {}; // adding the files will say what is wrong
    }
}

} // namespace

struct Opener::Job {
    int request = 0;
    std::vector<fs::path> files;
    std::vector<std::string> errors;
    std::size_t start_index = 0;
    std::size_t done_count = 0;
    bool has_started = false;
    std::map<Arrival, int> arrivals;
    OnAdded on_added;
    std::vector<Sighting> added;
};

struct Opener::Batch {
    std::vector<fs::path> files;
    Survey survey{};
    std::vector<Entry> entries{};
    std::vector<Arrival> arrivals{};
};

Opener::Opener(WorkerPool& pool, LibraryModel& library)
    : library_(library), worker_(pool, Lane::prompt, "adding files") {
    connect(&worker_, &Worker::failed, this, &Opener::error);
}

void Opener::open(std::vector<fs::path> paths, int request, OnAdded on_added) {
    if (!worker_.is_running())
        done_count_ = file_count_ = 0;
    worker_.enqueue(
        [paths = std::move(paths), store = library_.store(), request](Progress&) {
            auto job = std::make_shared<Job>();
            job->request = request;
            const fs::path resume_file = bookmarked_file(store);
            const auto note = [&](const std::string& message) { job->errors.push_back(message); };
            for (const fs::path& path : paths) {
                try {
                    for (const fs::path& file : sound_files_at(path, note)) {
                        job->files.push_back(place_of(file));
                        if (file != path && job->files.back() == resume_file)
                            job->start_index = job->files.size() - 1;
                    }
                } catch (const Error& error) {
                    note(error.what());
                }
            }
            return job;
        },
        [this, on_added = std::move(on_added)](const std::shared_ptr<Job>& job) {
            job->on_added = on_added;
            for (const std::string& message : job->errors)
                Q_EMIT error(Words::sentence(message));
            enqueue_batches(job);
        });
}

void Opener::enqueue_batches(const std::shared_ptr<Job>& job) {
    constexpr std::ptrdiff_t batch_size = 200;
    file_count_ += static_cast<int>(job->files.size());
    for (auto first = job->files.begin(); first != job->files.end();) {
        // The first goes alone, so that there is something to hear at once.
        const auto last =
            first +
            (first == job->files.begin() ? 1 : std::min(batch_size, job->files.end() - first));
        worker_.enqueue([library = library_.store(), files = std::vector(first, last)](
                            Progress& progress) { return add(library, files, progress); },
                        [this, job](Batch batch) { take(*job, std::move(batch)); });
        first = last;
    }
}

Opener::Batch Opener::add(const Library& library, const std::vector<fs::path>& files,
                          Progress& progress) {
    Batch batch{files};
    std::optional<Survey> found;
    try {
        found = survey(files, library.sightings_at(files), progress);
        std::vector<std::string> fingerprints;
        for (const Sighting& sighting : found->sightings)
            fingerprints.push_back(sighting.fingerprint);
        if (!fingerprints.empty()) {
            batch.arrivals = library.add(found->sightings);
            batch.entries = library.entries(fingerprints);
        }
    } catch (const Error& error) {
        if (!found)
            found = survey(files, {}, progress);
        found->errors.emplace_back(error.what());
        for (const Sighting& sighting : found->sightings)
            batch.entries
                .emplace_back(Entry{sighting.fingerprint, sighting.file, sighting.seconds, false})
                .index();
    }
    batch.survey = std::move(*found);
    return batch;
}

void Opener::take(Job& job, Batch batch) {
    for (const auto* const messages : {&batch.survey.errors, &batch.survey.notices})
        for (const std::string& message : *messages)
            Q_EMIT error(Words::sentence(message));
    for (const Arrival arrival : batch.arrivals)
        ++job.arrivals[arrival];
    job.done_count += batch.files.size();
    done_count_ += static_cast<int>(batch.files.size());

    const std::vector<Sighting>& sightings = batch.survey.sightings;
    std::string start;
    if (!job.has_started && job.done_count > job.start_index && !sightings.empty()) {
        const auto wanted =
            std::ranges::find(sightings, job.files[job.start_index], &Sighting::file);
        start = (wanted != sightings.end() ? *wanted : sightings.front()).fingerprint;
        job.has_started = true;
    }
    // With no arrivals the library could not be used, and what is held already is the better.
    if (batch.arrivals.empty())
        std::erase_if(batch.entries, [this](const Entry& entry) {
            return library_.find(entry.fingerprint) != nullptr;
        });
    library_.hold(std::move(batch.entries));
    Q_EMIT arrived(sightings, start, job.request);

    if (job.on_added)
        job.added.insert(job.added.end(), sightings.begin(), sightings.end());
    if (job.done_count < job.files.size())
        return;
    if (job.on_added)
        job.on_added(job.added);
    QStringList sentences;
    if (const int count = job.arrivals[Arrival::copy]; count > 0)
        sentences << tr("Copies of recordings that are already in the library: %1.").arg(count);
    if (const int count = job.arrivals[Arrival::moved]; count > 0)
        sentences << tr("Recordings that had moved, and were found again: %1.").arg(count);
    if (!sentences.empty())
        Q_EMIT notice(sentences.join(' '));
}

} // namespace auscult::ui
