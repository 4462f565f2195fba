#pragma once

#include <QLabel>

namespace auscult::ui {

class Workstation;

/// What the chosen denoiser is, what it discards, and how B is being played.
class DenoiserPanel : public QWidget {
    Q_OBJECT

public:
    explicit DenoiserPanel(Workstation& station);

private:
    void update_text();
    [[nodiscard]] QString describe_listening() const;
    [[nodiscard]] QString describe_loudness() const;

    const Workstation& station_;
    QLabel* name_;
    QLabel* summary_;
    QLabel* caution_;
    QLabel* hearing_;
    QLabel* guess_;
    QLabel* altered_;
};

} // namespace auscult::ui
