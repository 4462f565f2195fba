#pragma once

#include "core/library/import/details_import.h"
#include "ui/state/library/library_model.h"
#include "ui/widgets/sheet.h"

class QComboBox;
class QLabel;
class QTableView;

namespace auscult::ui {

/// Shows what a spreadsheet would do to the library, and asks how to read doubtful dates.
class ImportDialog : public Sheet {
    Q_OBJECT

public:
    ImportDialog(LibraryModel& library, std::filesystem::path file, DetailsImport plan,
                 QWidget* parent);

    [[nodiscard]] const DetailsImport& plan() const { return plan_; }

private:
    void add_date_question();
    void show_plan();

    LibraryModel& library_;
    std::filesystem::path file_;
    DetailsImport plan_;
    QLabel* summary_;
    QTableView* table_;
};

} // namespace auscult::ui
