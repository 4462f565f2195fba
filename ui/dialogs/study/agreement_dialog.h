#pragma once

#include "core/library/raters/agreement.h"
#include "core/library/raters/event_agreement.h"
#include "ui/widgets/sheet.h"

namespace auscult::ui {

/// How well the raters agree on grades, labels and findings.
class AgreementDialog : public Sheet {
    Q_OBJECT

public:
    AgreementDialog(const Agreement& grades, std::span<const EventAgreement> events,
                    QWidget* parent);

private:
    void add_grades(const Agreement& grades);
    void add_events(std::span<const EventAgreement> events);
};

} // namespace auscult::ui
