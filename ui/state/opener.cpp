#include "ui/state/opener.h"

#include "core/audio/sound_file.h"
#include "core/library/intake.h"
#include "core/support/error.h"
#include "ui/state/words.h"

namespace auscult::ui {

namespace fs = std::filesystem;

struct Opener::Job {
    std::vector<fs::path> files;
    std::vector<std::string> errors;
    std::size_t start_index = 0;
    std::size_t done_count = 0;
    bool has_started = false;
    std::map<Arrival, int> arrivals;
};

struct Opener::Batch {
    std::vector<fs::path> files;
    Survey survey{};
    std::vector<Entry> entries{};
    std::vector<Arrival> arrivals{};
};

Opener::Opener(LibraryModel& library) : library_(library) {
    connect(&worker_, &Worker::failed, this, &Opener::error);
}

void Opener::open(std::vector<fs::path> paths, const Details& details,
                  const fs::path& resume_file) {
    if (!worker_.is_running())
        done_count_ = file_count_ = 0;
    worker_.enqueue(
        [paths = std::move(paths), resume_file](Progress&) {
            auto job = std::make_shared<Job>();
            const auto note = [&](const std::string& message) { job->errors.push_back(message); };
            for (const fs::path& path : paths) {
                try {
                    for (const fs::path& file : sound_files_at(path, note)) {
                        job->files.push_back(place_of(file));
                        if (file != path && job->files.back() == resume_file)
                            job->start_index = job->files.size() - 1;
                    }
                } catch (const Error& thrown) {
                    note(thrown.what());
                }
            }
            return job;
        },
        [this, details](const std::shared_ptr<Job>& job) {
            for (const std::string& message : job->errors)
                Q_EMIT error(Words::sentence(message));
            enqueue_batches(job, details);
        });
}

void Opener::enqueue_batches(const std::shared_ptr<Job>& job, const Details& details) {
    constexpr std::ptrdiff_t batch_size = 200;
    file_count_ += static_cast<int>(job->files.size());
    for (auto first = job->files.begin(); first != job->files.end();) {
        // The first goes alone, so that there is something to hear at once.
        const auto last =
            first +
            (first == job->files.begin() ? 1 : std::min(batch_size, job->files.end() - first));
        worker_.enqueue([library = library_.store(), files = std::vector(first, last), details](
                            Progress& progress) { return add(library, files, details, progress); },
                        [this, job](Batch batch) { take(*job, std::move(batch)); });
        first = last;
    }
}

Opener::Batch Opener::add(const Library& library, const std::vector<fs::path>& files,
                          const Details& details, Progress& progress) {
    Batch batch{files};
    std::optional<Survey> found;
    try {
        found = survey(files, library.sightings_at(files), progress);
        std::vector<std::string> fingerprints;
        for (const Sighting& sighting : found->sightings)
            fingerprints.push_back(sighting.fingerprint);
        if (!fingerprints.empty()) {
            batch.arrivals = library.add(found->sightings, details);
            batch.entries = library.entries(fingerprints);
        }
    } catch (const Error& thrown) {
        if (!found)
            found = survey(files, {}, progress);
        found->errors.emplace_back(thrown.what());
        for (const Sighting& sighting : found->sightings)
            batch.entries
                .emplace_back(
                    Entry{sighting.fingerprint, sighting.file, sighting.seconds, false, details})
                .index();
    }
    batch.survey = std::move(*found);
    return batch;
}

void Opener::take(Job& job, Batch batch) {
    for (const std::string& message : batch.survey.errors)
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
    library_.take(std::move(batch.entries));
    Q_EMIT arrived(sightings, start);

    if (job.done_count < job.files.size())
        return;
    QStringList sentences;
    if (const int count = job.arrivals[Arrival::copy]; count > 0)
        sentences << tr("Copies of recordings that are already in the library: %1.").arg(count);
    if (const int count = job.arrivals[Arrival::moved]; count > 0)
        sentences << tr("Recordings that had moved, and were found again: %1.").arg(count);
    if (!sentences.empty())
        Q_EMIT notice(sentences.join(' '));
}

} // namespace auscult::ui
