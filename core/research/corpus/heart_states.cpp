#include "core/research/corpus/heart_states.h"

#include "core/labels/label_files.h"
#include "core/labels/label_text.h"

#include <fmt/core.h>

#include <algorithm>

namespace auscult {

std::vector<HeartPhase> read_heart_phases(const IndexEntry& entry) {
    std::vector<HeartPhase> phases;
    const auto file = entry.labels(".tsv");
    if (!file)
        return phases;
    for (const Label& label : read_labels(*file).labels) {
        const auto state = heart_state_called(label.text);
        if (!state)
            throw FileError(*file, fmt::format("\"{}\" is not a state from 0 to 4", label.text));
        phases.push_back({label.span, *state});
    }
    return phases;
}

std::vector<TimeSpan> read_heart_spans(const IndexEntry& entry,
                                       std::initializer_list<HeartState> states) {
    std::vector<TimeSpan> spans;
    for (const HeartPhase& phase : read_heart_phases(entry))
        if (std::ranges::count(states, phase.state) > 0)
            spans.push_back(phase.span);
    return spans;
}

} // namespace auscult
