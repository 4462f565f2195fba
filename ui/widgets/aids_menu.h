#pragma once

#include "core/audio/playback/listening_aids.h"

#include <QMenu>

namespace auscult::ui {

class Playback;

/// Switches the listening aids, which hold for playback and live listening alike.
class AidsMenu : public QMenu {
    Q_OBJECT

public:
    AidsMenu(Playback& playback, QWidget* parent);

    /// Those that are on, in a few words; empty if none is.
    [[nodiscard]] static QString summary(const ListeningAids& aids);

private:
    /// An entry that sets the member to `value`, or back to its default.
    template <typename Value>
    void add_switch(const QString& text, Value ListeningAids::*member,
                    std::type_identity_t<Value> value);

    Playback& playback_;
};

} // namespace auscult::ui
