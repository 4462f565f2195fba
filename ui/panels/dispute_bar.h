#pragma once

#include "ui/state/library/adjudication.h"

#include <QFrame>

namespace auscult::ui {

class Actions;

/// Says what two raters disagree on, with the keys that settle it. It hides if they agree.
class DisputeBar : public QFrame {
    Q_OBJECT

public:
    DisputeBar(const Adjudication& adjudication, const Actions& actions);
};

} // namespace auscult::ui
