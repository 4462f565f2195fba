#include "core/corpus/clip_bank.h"

#include "core/audio/sound_file.h"
#include "core/dsp/resample.h"

#include <algorithm>
#include <map>

namespace auscult {

ClipBank::ClipBank(const std::vector<IndexEntry>& entries, int rate_hz) {
    std::map<std::string, std::vector<std::size_t>> by_group;
    for (const IndexEntry& entry : entries) {
        by_group[entry.dataset + '/' + entry.group].push_back(clips_.size());
        clips_.push_back({entry, resample_centred(read_recording(entry.file).signal, rate_hz),
                          read_labelled_breaths(entry)});
    }
    for (auto& [group, members] : by_group)
        groups_.push_back(std::move(members));
}

const Clip& ClipBank::pick_by_group(Random& random) const {
    return clips_[random.pick(random.pick(groups_))];
}

void ClipPool::add(double share, const std::vector<IndexEntry>& entries, int rate_hz) {
    if (entries.empty())
        return;
    running_shares_.push_back(share + (empty() ? 0 : running_shares_.back()));
    banks_.emplace_back(entries, rate_hz);
}

const ClipBank& ClipPool::pick_bank(Random& random) const {
    const double draw = random.uniform(0, running_shares_.back());
    return banks_[std::ranges::lower_bound(running_shares_, draw) - running_shares_.begin()];
}

} // namespace auscult
