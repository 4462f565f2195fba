#pragma once

#include "core/denoise/methods.h"
#include "ui/demo/demo.h"

#include <QTimer>
#include <QWidget>

class QComboBox;
class QLabel;
class QToolButton;

namespace auscult::ui {

class Pane;

/// The noisy sound and three methods' results side by side, on one colour scale, each with its true
/// SNR. It works only while it is on show.
class Comparison : public QWidget {
    Q_OBJECT

public:
    Comparison(Workstation& station, const Demo& demo);

    [[nodiscard]] bool is_busy() const { return soon_.isActive() || worker_.is_running(); }

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Tile {
        QComboBox* method = nullptr; ///< Null for the noisy sound.
        QLabel* snr = nullptr;
        QToolButton* listen = nullptr;
        Pane* pane = nullptr;
    };

    [[nodiscard]] QWidget* make_tile(Tile& tile, bool has_method);
    [[nodiscard]] static const Method* method_of(const Tile& tile);
    void follow_choices();
    void draw();

    Workstation& station_;
    const Demo& demo_;
    std::array<Tile, 4> tiles_;
    std::optional<Organ> organ_;
    QTimer soon_;
    Worker worker_;
};

} // namespace auscult::ui
