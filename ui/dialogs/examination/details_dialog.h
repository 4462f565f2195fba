#pragma once

#include "core/library/edit.h"
#include "ui/widgets/sheet.h"

class QComboBox;
class QLineEdit;

namespace auscult::ui {

/// Edits the details of several recordings at once. Only what the user changes is changed.
class DetailsDialog : public Sheet {
    Q_OBJECT

public:
    DetailsDialog(std::vector<const Entry*> entries, QWidget* parent);

    [[nodiscard]] std::vector<Edit> edits() const;

private:
    /// None if they differ.
    [[nodiscard]] std::optional<std::string> shared(Detail detail) const;

    std::vector<const Entry*> entries_;
    std::map<Detail, QLineEdit*> fields_;
    QComboBox* place_;
};

} // namespace auscult::ui
