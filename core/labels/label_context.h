#pragma once

#include "core/labels/label.h"
#include "core/support/error.h"

#include <array>
#include <memory>

namespace auscult {

enum class TimeUnit { seconds, milliseconds, samples };
inline constexpr std::array<std::string_view, 3> time_unit_ids{"s", "ms", "samples"};

/// What a label file does not say itself: facts of its recording, and the user's answers.
struct LabelContext {
    std::string recording{}; ///< Its path, name or stem.
    std::optional<double> rate_hz{};
    std::optional<double> duration_s{};

    std::optional<TimeUnit> unit{};     ///< Of the times whose heading gives none.
    std::vector<std::string> columns{}; ///< Headings, in place of the file's.
    std::string label_column{};
};

/// One way to read a file.
struct LabelReading {
    std::string words;  ///< For the window.
    std::string option; ///< For the command line.
    LabelContext context;
};

/// A label file can be read in several ways. Reading it again in one of these contexts goes on.
class LabelQuestion : public Error {
public:
    LabelQuestion(const std::string& message, std::vector<LabelReading> readings)
        : Error(message),
          readings_(std::make_shared<std::vector<LabelReading>>(std::move(readings))) {}

    [[nodiscard]] const std::vector<LabelReading>& readings() const { return *readings_; }

private:
    std::shared_ptr<const std::vector<LabelReading>> readings_; ///< Copying must not throw.
};

/// A file's labels, before they are fitted to one recording.
struct ParsedLabels {
    LabelSet set;
    std::vector<std::string> recordings{}; ///< Each label's, if the file names them.
    bool states_unit = true;
};

} // namespace auscult
