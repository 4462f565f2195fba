#pragma once

#include "ui/state/shown_analysis.h"

#include <QWidget>

namespace auscult::ui {

/// The finding, the rate and the quality of the sound in view, in the window's largest type. It
/// stays in full screen.
class Headline : public QWidget {
    Q_OBJECT

public:
    explicit Headline(const ShownAnalysis& shown);
};

} // namespace auscult::ui
