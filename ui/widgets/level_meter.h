#pragma once

#include <QDeadlineTimer>
#include <QWidget>

namespace auscult::ui {

/// The input's peak level from -60 to 0 dB, and a warning that stays for two seconds after it
/// clips.
class LevelMeter : public QWidget {
    Q_OBJECT

public:
    LevelMeter();

    /// Call it for each frame.
    void show_peak(float peak);
    void switch_off();

    /// What it says in words.
    [[nodiscard]] QString text() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    bool is_on_ = false;
    double level_db_ = 0;
    QDeadlineTimer clipping_ends_;
};

} // namespace auscult::ui
