#include "core/research/evaluation/sound_pairs.h"

#include "core/audio/files/sound_file.h"
#include "core/dsp/resample.h"
#include "core/support/error.h"
#include "core/support/statistics.h"
#include "core/support/text.h"

#include <algorithm>

namespace auscult {
namespace fs = std::filesystem;

FilesByStem::FilesByStem(fs::path folder) : folder_(std::move(folder)) {
    if (std::error_code error; !fs::is_directory(folder_, error))
        throw FileError(folder_, "there is no such folder");
    files_ = sound_files_at(folder_);
    for (const fs::path& file : files_)
        by_stem_.emplace(lower_case(file.stem().string()), file);
}

std::string FilesByStem::subfolder_of(const fs::path& file) const {
    return lower_case(file.lexically_relative(folder_).parent_path().string());
}

fs::path FilesByStem::partner_of(const fs::path& other, const FilesByStem& others) const {
    const std::string stem = lower_case(other.stem().string());
    const bool has_namesakes = by_stem_.count(stem) > 1 || others.by_stem_.count(stem) > 1;
    std::vector<fs::path> found;
    for (auto [at, end] = by_stem_.equal_range(stem); at != end; ++at)
        if (!has_namesakes || subfolder_of(at->second) == others.subfolder_of(other))
            found.push_back(at->second);
    if (found.size() != 1)
        throw FileError(other, fmt::format("{} of {} pairs up with it",
                                           found.empty() ? "no file" : "more than one file",
                                           folder_.string()));
    return found.front();
}

Signal read_partner(const fs::path& file, const Signal& clean, std::optional<int> channel) {
    const Recording recording = read_recording(file, channel);
    const Signal& own = recording.signal;
    // Resamplers round the length either way.
    const double slack_s =
        own.rate_hz == clean.rate_hz ? 0 : 1.5 / std::min(own.rate_hz, clean.rate_hz);
    if (std::abs(own.seconds() - clean.seconds()) > slack_s)
        throw FileError(file, fmt::format("it differs in length from the clean file: {} samples at "
                                          "{} Hz, against {} at {} Hz",
                                          own.size(), own.rate_hz, clean.size(), clean.rate_hz));
    Signal partner = resample(own, clean.rate_hz);
    partner.samples.resize(clean.samples.size());
    return partner;
}

void PairScores::add(const fs::path& clean_file, const Signal& clean, const Signal& estimate) {
    for (const Metric& metric : metrics())
        by_file_[clean_file].push_back(metric.measure(clean.samples, estimate.samples));
}

Estimate PairScores::mean(std::size_t metric) const {
    std::vector<double> values;
    values.reserve(by_file_.size());
    for (const auto& [file, scores] : by_file_)
        values.push_back(scores[metric]);
    Estimate estimate = estimate_mean(values);
    if (values.size() > 1)
        estimate.margin *= student_t(static_cast<int>(values.size()) - 1) / 1.96;
    return estimate;
}

PairScores PairScores::less(const PairScores& other) const {
    PairScores differences;
    for (const auto& [file, scores] : by_file_)
        if (const auto theirs = other.by_file_.find(file); theirs != other.by_file_.end())
            std::ranges::transform(scores, theirs->second,
                                   std::back_inserter(differences.by_file_[file]), std::minus());
    return differences;
}

} // namespace auscult
