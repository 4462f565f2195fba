#pragma once

#include "core/analysis/changes.h"
#include "core/library/review.h"

#include <QListWidget>

namespace auscult::ui {

class Workstation;

/// The marks of the recording on show, a row for each. Choosing one plays it.
class MarkList : public QListWidget {
    Q_OBJECT

public:
    explicit MarkList(Workstation& station);

private:
    /// Two lines: what it is and who says so, then where and whether B has lost it.
    [[nodiscard]] static QString text_of(const Mark& mark, bool is_calibrated,
                                         std::span<const FindingChange> changes);
    void update_rows();

    const Workstation& station_;
};

} // namespace auscult::ui
