#include "ui/library/recording_list.h"

#include "ui/theme/widgets.h"
#include "ui/theme/words.h"

#include <QBoxLayout>

namespace auscult::ui {

RecordingList::RecordingList(Playlist& playlist, QAction* open)
    : playlist_(playlist), list_(new QListWidget), count_(make_label({}, "muted")) {
    list_->setObjectName("side");
    list_->setAccessibleName(tr("Recordings"));
    list_->setFocusPolicy(Qt::TabFocus);
    list_->setTextElideMode(Qt::ElideMiddle);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setUniformItemSizes(true);

    auto* const header = new QHBoxLayout;
    header->setContentsMargins(8, 0, 0, 0);
    header->addWidget(make_label(tr("Recordings"), "heading"), 1);
    header->addWidget(make_button(open, Qt::ToolButtonIconOnly));
    count_->setIndent(8);
    auto* const layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 8, 6, 8);
    layout->addLayout(header);
    layout->addWidget(list_);
    layout->addWidget(count_);

    connect(&playlist, &Playlist::items_changed, this, &RecordingList::update_items);
    connect(&playlist, &Playlist::current_changed, this, &RecordingList::update_current);

    connect(list_, &QListWidget::currentRowChanged, &playlist, &Playlist::go_to);
}

void RecordingList::update_items() {
    const QSignalBlocker not_the_users_choice(list_);
    while (list_->count() > std::ssize(playlist_.items()))
        list_->model()->removeRow(list_->count() - 1);
    int row = 0;
    for (const Playlist::Item& item : playlist_.items()) {
        QString details = Words::clock(item.seconds, 0);
        if (item.organ)
            details += "  ·  " + Words::name(*item.organ);
        QListWidgetItem* entry = list_->item(row++);
        if (entry == nullptr)
            entry = new QListWidgetItem(list_);
        entry->setToolTip(plain_tool_tip(item.file.empty() ? item.name : to_text(item.file)));
        entry->setText(item.name + '\n' + details);
    }
    update_current();
}

void RecordingList::update_current() {
    const int index = playlist_.current_index();
    const QSignalBlocker not_the_users_choice(list_);
    list_->setCurrentRow(index);
    const QString place = index < 0 ? QString() : tr("%1 of %2").arg(index + 1).arg(list_->count());
    count_->setText(playlist_.is_opening() ? tr("Opening…") : place);
}

} // namespace auscult::ui
