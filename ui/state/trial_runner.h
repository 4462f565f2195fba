#pragma once

#include "core/audio/player.h"
#include "ui/state/playlist.h"

namespace auscult::ui {

class Workstation;

/// Takes a listener through a blind test: prepares each recording's versions, plays them in turn
/// and saves each rating as it is given.
class TrialRunner : public QObject {
    Q_OBJECT

public:
    explicit TrialRunner(Workstation& station);

    /// Recordings whose organ is not known have it guessed first.
    void begin(const std::vector<const Entry*>& recordings, std::vector<std::string> method_ids,
               int seed);
    /// At its first unrated trial.
    void resume(ListeningTest test);

    [[nodiscard]] const ListeningTest& test() const { return test_; }
    [[nodiscard]] int position() const { return position_; }
    [[nodiscard]] bool is_finished() const {
        return !worker_.is_running() && position_ == std::ssize(test_.trials);
    }
    /// Whether the trial's sound can be heard, and so rated.
    [[nodiscard]] bool is_ready() const { return is_ready_; }

    void rate(int rating);
    void go_back();
    void toggle_playing();

Q_SIGNALS:
    void changed();
    void error(const QString& message);

private:
    void go_to(int position);
    void play();

    Workstation& station_;
    Player player_;
    ListeningTest test_;
    int position_ = 0;
    bool is_ready_ = false;
    std::string prepared_recording_;
    std::map<std::string, std::shared_ptr<const Signal>> versions_;
    Worker worker_;
};

} // namespace auscult::ui
