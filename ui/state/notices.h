#pragma once

#include <QObject>

namespace auscult::ui {

/// Carries messages for the user from whatever has them to whatever shows them.
class Notices : public QObject {
    Q_OBJECT

Q_SIGNALS:
    /// Something went wrong. It stays until it is dismissed.
    void error(const QString& message);
    /// It fades by itself.
    void notice(const QString& message);
};

} // namespace auscult::ui
