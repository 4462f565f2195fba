#pragma once

#include "core/library/edit.h"
#include "ui/widgets/sheet.h"

class QComboBox;
class QLineEdit;

namespace auscult::ui {

/// Edits the details and the fields of several recordings at once. Only what the user changes is
/// changed.
class DetailsDialog : public Sheet {
    Q_OBJECT

public:
    DetailsDialog(std::vector<const Entry*> entries, std::span<const std::string> field_names,
                  QWidget* parent);

    [[nodiscard]] std::vector<Edit> edits() const;

private:
    /// It is empty if their texts differ.
    [[nodiscard]] QLineEdit*
    make_shared_field(const QString& name,
                      const std::function<std::string(const Entry&)>& text_of) const;

    std::vector<const Entry*> entries_;
    std::map<Detail, QLineEdit*> fields_;
    std::map<std::string, QLineEdit*> imported_;
    QComboBox* place_;
};

} // namespace auscult::ui
