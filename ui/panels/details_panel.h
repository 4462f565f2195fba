#pragma once

#include "core/library/entry.h"

#include <QWidget>

class QComboBox;
class QLineEdit;
class QPlainTextEdit;

namespace auscult::ui {

class Actions;
class ChestDiagram;
class Workstation;

/// Whose recording it is, when, where on the chest and with what. Each key is saved as it is typed.
class DetailsPanel : public QWidget {
    Q_OBJECT

public:
    DetailsPanel(Workstation& station, const Actions& actions);

private:
    void take(Detail detail, const QString& text);
    void show_details();

    Workstation& station_;
    std::map<Detail, QLineEdit*> fields_;
    QComboBox* site_;
    ChestDiagram* diagram_;
    QPlainTextEdit* notes_;
    QWidget* next_site_;
    bool is_typing_ = false;
};

} // namespace auscult::ui
