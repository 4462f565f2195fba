#pragma once

#include <QLabel>
#include <QTimer>

namespace auscult::ui {

/// Messages above the panes, which never stand in the way as a dialog would. An error stays until
/// it is dismissed; other notice fades.
class NoticeBar : public QWidget {
    Q_OBJECT

public:
    NoticeBar();

    void show_error(const QString& message);
    void show_notice(const QString& message);
    void dismiss();

    /// All that it holds, a message a line.
    [[nodiscard]] QString text() const;

private:
    void update_text();

    QFrame* frame_;
    QLabel* label_;
    QStringList errors_;
    QString notice_;
    QTimer notice_timer_;
};

} // namespace auscult::ui
