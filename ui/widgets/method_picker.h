#pragma once

#include <QComboBox>

class QStandardItemModel;
class QTreeView;

namespace auscult::ui {

class Session;

/// The denoisers by group, each with what it is for and the band that it keeps.
class MethodPicker : public QComboBox {
    Q_OBJECT

public:
    explicit MethodPicker(Session& session);

    void showPopup() override;

private:
    void fill();
    void show_choice();

    Session& session_;
    QStandardItemModel* rows_;
    QTreeView* table_;
};

} // namespace auscult::ui
