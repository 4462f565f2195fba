#include "ui/session/playlist.h"

#include "core/audio/sound_file.h"
#include "core/corpus/synthesis.h"
#include "core/support/error.h"
#include "ui/theme/words.h"

namespace auscult::ui {
namespace fs = std::filesystem;
namespace {

struct Found {
    std::vector<Playlist::Item> items;
    QStringList troubles;
};

Found find_recordings(const std::vector<fs::path>& paths, Progress& progress) {
    Found found;
    const auto attempt = [&](const auto& action) {
        try {
            action();
        } catch (const Error& error) {
            found.troubles << Words::sentence(error.what());
        }
    };
    std::vector<fs::path> files;
    for (const fs::path& path : paths)
        attempt([&] { std::ranges::copy(sound_files_at(path), std::back_inserter(files)); });
    for (std::size_t i = 0; i < files.size(); ++i) {
        progress.report(static_cast<double>(i) / static_cast<double>(files.size()));
        attempt([&] {
            const double seconds = claimed_seconds(files[i]);
            found.items.push_back({to_text(files[i].filename()),
                                   fs::absolute(files[i]).lexically_normal(),
                                   seconds,
                                   {},
                                   {}});
        });
    }
    return found;
}

Playlist::Item item_for(const SyntheticSample& sample, const QString& name) {
    return {name,
            {},
            sample.noisy.seconds(),
            sample.organ,
            std::make_shared<const Recording>(Recording{sample.noisy, {}, false, {}})};
}

} // namespace

Playlist::Playlist() {
    connect(&finder_, &Worker::changed, this, &Playlist::current_changed);
    connect(&loader_, &Worker::changed, this, &Playlist::current_changed);
    connect(&finder_, &Worker::failed, this, &Playlist::trouble);
    connect(&loader_, &Worker::failed, this, [this](const QString& message) {
        drop_current();
        Q_EMIT trouble(message);
    });
}

void Playlist::open(std::vector<fs::path> paths, std::optional<Organ> organ) {
    finder_.enqueue(
        [paths = std::move(paths)](Progress& progress) { return find_recordings(paths, progress); },
        [this, organ](Found found) {
            for (Item& item : found.items)
                item.organ = organ;
            for (const QString& message : found.troubles)
                Q_EMIT trouble(message);
            add(found.items);
        });
}

void Playlist::open_samples() {
    finder_.enqueue(
        [](Progress&) {
            return std::vector{item_for(synthetic_heart(), tr("Synthetic heart")),
                               item_for(synthetic_lung(), tr("Synthetic lung"))};
        },
        [this](const std::vector<Item>& items) { add(items); });
}

void Playlist::add(const std::vector<Item>& items) {
    std::map<std::pair<fs::path, QString>, int> indices;
    for (const Item& item : items_)
        indices.try_emplace({item.file, item.name}, static_cast<int>(indices.size()));
    for (const Item& item : items)
        if (indices.try_emplace({item.file, item.name}, static_cast<int>(indices.size())).second)
            items_.push_back(item);
    Q_EMIT items_changed();
    if (!items.empty())
        go_to(indices[{items.front().file, items.front().name}]);
}

void Playlist::go_to(int index) {
    if (index < 0 || index >= std::ssize(items_))
        return;
    current_index_ = index;
    loader_.replace(
        [item = items_[index]](Progress&) {
            return item.synthesised ? item.synthesised
                                    : std::make_shared<const Recording>(read_recording(item.file));
        },
        [this, index](std::shared_ptr<const Recording> recording) {
            loaded_index_ = index;
            items_[index].seconds = recording->signal.seconds();
            Q_EMIT loaded(items_[index], std::move(recording));
            Q_EMIT items_changed();
        });
}

void Playlist::drop_current() {
    const int index = current_index_;
    items_.erase(items_.begin() + index);
    if (loaded_index_ >= index)
        loaded_index_ = loaded_index_ == index ? -1 : loaded_index_ - 1;
    current_index_ = loaded_index_;
    Q_EMIT items_changed();
    if (current_index_ < 0)
        go_to(std::min(index, static_cast<int>(items_.size()) - 1));
}

void Playlist::set_organ(Organ organ, bool is_guessed) {
    if (loaded_index_ < 0)
        return;
    items_[loaded_index_].is_organ_guessed = is_guessed;
    if (std::exchange(items_[loaded_index_].organ, organ) != organ)
        Q_EMIT items_changed();
}

} // namespace auscult::ui
