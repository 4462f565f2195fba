#include "core/research/corpus/clip_bank.h"

#include "core/audio/files/sound_file.h"
#include "core/dsp/resample.h"

#include <algorithm>
#include <map>

namespace auscult {

namespace {

std::vector<Clip> read_clips(const std::vector<IndexEntry>& entries, int rate_hz) {
    std::vector<Clip> clips;
    clips.reserve(entries.size());
    for (const IndexEntry& entry : entries)
        clips.push_back({entry, resample_centred(read_recording(entry.file).signal, rate_hz),
                         read_labelled_breaths(entry)});
    return clips;
}

} // namespace

ClipBank::ClipBank(const std::vector<IndexEntry>& entries, int rate_hz)
    : ClipBank(read_clips(entries, rate_hz)) {}

ClipBank::ClipBank(std::vector<Clip> clips) : clips_(std::move(clips)) {
    std::map<std::string, std::vector<std::size_t>> by_group;
    for (std::size_t i = 0; i < clips_.size(); ++i)
        by_group[clips_[i].entry.patient()].push_back(i);
    for (auto& [group, members] : by_group)
        groups_.push_back(std::move(members));
}

const Clip& ClipBank::pick_by_group(Random& random) const {
    return clips_[random.pick(random.pick(groups_))];
}

std::vector<std::pair<double, std::vector<IndexEntry>>>
shares_by_equipment(const std::vector<IndexEntry>& entries) {
    std::map<std::string, std::vector<IndexEntry>> by_equipment;
    for (const IndexEntry& entry : entries)
        by_equipment[entry.equipment()].push_back(entry);
    double total = 0;
    for (const auto& [equipment, own] : by_equipment)
        total += std::sqrt(own.size());
    std::vector<std::pair<double, std::vector<IndexEntry>>> shares;
    shares.reserve(by_equipment.size());
    for (const auto& [equipment, own] : by_equipment)
        shares.emplace_back(std::sqrt(own.size()) / total, own);
    return shares;
}

void ClipPool::add(double share, const std::vector<IndexEntry>& entries, int rate_hz) {
    add(share, ClipBank(entries, rate_hz));
}

void ClipPool::add(double share, ClipBank bank) {
    if (bank.clips().empty())
        return;
    running_shares_.push_back(share + (empty() ? 0 : running_shares_.back()));
    banks_.push_back(std::move(bank));
}

const ClipBank& ClipPool::pick_bank(Random& random) const {
    const double draw = random.uniform(0, running_shares_.back());
    return banks_[std::ranges::lower_bound(running_shares_, draw) - running_shares_.begin()];
}

} // namespace auscult
