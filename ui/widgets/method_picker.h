#pragma once

#include "core/denoise/methods.h"

#include <QComboBox>

class QStandardItemModel;
class QTreeView;

namespace auscult::ui {

class Session;

/// Our own denoisers and the user's, and one click deeper the papers' by group. Each has what it is
/// for, and the band that it keeps.
class MethodPicker : public QComboBox {
    Q_OBJECT

public:
    explicit MethodPicker(Session& session);

    void showPopup() override;

private:
    void fill(bool shows_all);
    void add_heading(const QString& text);
    void take_row(int row);
    void open_list();
    void show_choice();

    Session& session_;
    QStandardItemModel* rows_;
    QTreeView* table_;
    std::map<int, const Method*> methods_; ///< By row.
};

} // namespace auscult::ui
