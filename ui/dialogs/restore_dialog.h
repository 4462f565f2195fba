#pragma once

#include "ui/state/library/library_model.h"
#include "ui/widgets/sheet.h"

namespace auscult::ui {

/// Asks which backup is to take the library's place: a daily one, or one from any folder.
class RestoreDialog : public Sheet {
    Q_OBJECT

public:
    RestoreDialog(LibraryModel& library, QWidget* parent);
};

} // namespace auscult::ui
