#pragma once

#include "core/audio/recording.h"
#include "core/support/organ.h"
#include "ui/session/worker.h"

#include <optional>

namespace auscult::ui {

/// The recordings that are open. Only the current one is held in memory.
class Playlist : public QObject {
    Q_OBJECT

public:
    struct Item {
        QString name;
        std::filesystem::path file;
        double seconds = 0;
        /// None until it is first shown.
        std::optional<Organ> organ;
        std::shared_ptr<const Recording> synthesised;
        bool is_organ_guessed = false;
    };

    Playlist();

    /// Adds files and folders in the background, reports the bad ones, and goes to the first.
    void open(std::vector<std::filesystem::path> paths, std::optional<Organ> organ = {});
    void open_samples();

    [[nodiscard]] const std::vector<Item>& items() const { return items_; }
    /// -1 if there is none.
    [[nodiscard]] int current_index() const { return current_index_; }
    [[nodiscard]] bool is_opening() const { return finder_.is_running() || loader_.is_running(); }

    /// An index outside the list is ignored.
    void go_to(int index);
    /// Of the recording that was loaded last.
    void set_organ(Organ organ, bool is_guessed);

Q_SIGNALS:
    void items_changed();
    /// The current index, or is_opening().
    void current_changed();
    void loaded(const Playlist::Item& item, std::shared_ptr<const Recording> recording);
    void trouble(const QString& message);

private:
    void add(const std::vector<Item>& items);
    /// For one that cannot be read: the list goes back to the recording that is still on show.
    void drop_current();

    std::vector<Item> items_;
    int current_index_ = -1;
    int loaded_index_ = -1;
    Worker finder_;
    Worker loader_;
};

} // namespace auscult::ui
