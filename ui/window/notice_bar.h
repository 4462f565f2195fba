#pragma once

#include <QLabel>
#include <QTimer>

namespace auscult::ui {

/// Messages above the panes, which never stand in the way as a dialog would. Trouble stays until it
/// is dismissed; other news fades.
class NoticeBar : public QWidget {
    Q_OBJECT

public:
    NoticeBar();

    void show_trouble(const QString& message);
    void show_news(const QString& message);
    void dismiss();

    /// All that it holds, a message a line.
    [[nodiscard]] QString text() const;

private:
    void update_text();

    QFrame* frame_;
    QLabel* label_;
    QStringList troubles_;
    QString news_;
    QTimer news_timer_;
};

} // namespace auscult::ui
