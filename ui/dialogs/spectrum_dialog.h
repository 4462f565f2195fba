#pragma once

#include "ui/state/session/selection_meter.h"
#include "ui/widgets/sheet.h"

namespace auscult::ui {

/// The spectrum of the selection, A over B.
class SpectrumDialog : public Sheet {
    Q_OBJECT

public:
    SpectrumDialog(const SelectionMeter& meter, TimeSpan selection, Band band, QWidget* parent);
};

} // namespace auscult::ui
