#pragma once

#include "ui/state/notices.h"
#include "ui/state/session/current_source.h"
#include "ui/state/session/session.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QPlainTextEdit;

namespace auscult::ui {

class Actions;
class ChestDiagram;

/// Whose recording it is, when, where on the chest and with what. Each key is saved as it is typed.
/// A field that has the focus stays with the take or recording that it showed when it got it.
class DetailsPanel : public QWidget {
    Q_OBJECT

public:
    DetailsPanel(CurrentSource& current_source, const Session& session, Notices& notices,
                 const Actions& actions);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void check_date();
    void take(Detail detail, const QString& text);
    void show_fields();
    void show_details();

    CurrentSource& current_source_;
    const Session& session_;
    Notices& notices_;
    std::map<Detail, QLineEdit*> fields_;
    QComboBox* site_;
    ChestDiagram* diagram_;
    QPlainTextEdit* notes_;
    QWidget* next_site_;
    QLabel* stale_;
    QLabel* imported_;
    CurrentSource::Id shown_id_;
    std::optional<Organ> listed_organ_;
    const QObject* focused_field_ = nullptr;
    bool is_typing_ = false;
};

} // namespace auscult::ui
