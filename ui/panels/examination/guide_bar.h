#pragma once

#include "ui/state/examination/guided_examination.h"

#include <QFrame>

class QLabel;
class QProgressBar;

namespace auscult::ui {

class Actions;

/// While an examination runs: where to listen, how the take is going, and its keys. It reads from
/// the bedside.
class GuideBar : public QFrame {
    Q_OBJECT

public:
    GuideBar(const GuidedExamination& guide, const Recorder& recorder, const Actions& actions);

private:
    [[nodiscard]] QString instruction() const;
    void refresh();

    const GuidedExamination& guide_;
    const Recorder& recorder_;
    QLabel* site_;
    QLabel* instruction_;
    QProgressBar* progress_;
};

} // namespace auscult::ui
