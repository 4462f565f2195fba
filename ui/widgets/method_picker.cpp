#include "ui/widgets/method_picker.h"

#include "ui/state/session/session.h"
#include "ui/state/words.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"

#include <QHeaderView>
#include <QStandardItemModel>
#include <QTreeView>

namespace auscult::ui {
namespace {

enum PickerColumn { name_column, summary_column, band_column, picker_columns };

} // namespace

MethodPicker::MethodPicker(Session& session)
    : session_(session), rows_(new QStandardItemModel(0, picker_columns, this)),
      table_(new QTreeView) {
    setAccessibleName(tr("Denoiser"));
    setFocusPolicy(Qt::TabFocus);
    table_->setObjectName("methods");
    table_->setHeaderHidden(true);
    table_->setRootIsDecorated(false);
    table_->setAllColumnsShowFocus(true);
    table_->header()->setStretchLastSection(false);
    table_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    setModel(rows_);
    setView(table_);
    fill(false);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(11);

    show_choice();
    connect(&session, &Session::choices_changed, this, &MethodPicker::show_choice);
    connect(this, &QComboBox::activated, this, &MethodPicker::take_row);
}

void MethodPicker::take_row(int row) {
    if (const auto found = methods_.find(row); found != methods_.end())
        return session_.set_method(*found->second);
    fill(true);
    show_choice();
    open_list();
}

void MethodPicker::add_heading(const QString& text) {
    addItem(text);
    QFont bold = font();
    bold.setBold(true);
    rows_->item(count() - 1)->setFont(bold);
    for (int column = 0; column < picker_columns; ++column)
        rows_->itemFromIndex(rows_->index(count() - 1, column))->setFlags(Qt::NoItemFlags);
    table_->setFirstColumnSpanned(count() - 1, {}, true);
}

void MethodPicker::fill(bool shows_all) {
    rows_->setRowCount(0);
    std::optional<MethodGroup> group;
    methods_.clear();
    for (const Method* const method : session_.offered_methods()) {
        if (!shows_all && method->group != MethodGroup::own_network &&
            method->group != MethodGroup::users)
            continue;
        if (shows_all && std::exchange(group, method->group) != method->group)
            add_heading(Words::name(method->group));
        methods_[count()] = method;
        addItem(to_text(method->name), to_text(method->id));
        rows_->setData(rows_->index(count() - 1, summary_column), to_text(method->summary));
    }
    if (!shows_all) {
        addItem(tr("More methods…"));
        rows_->setData(rows_->index(count() - 1, summary_column),
                       tr("The papers' networks, and classical filters."));
    }
    setMaxVisibleItems(count());
}

void MethodPicker::show_choice() {
    const auto chosen = [this] {
        return std::ranges::find_if(
            methods_, [this](const auto& row) { return row.second == &session_.method(); });
    };
    if (chosen() == methods_.end())
        fill(true);
    setCurrentIndex(chosen() != methods_.end() ? chosen()->first : -1);
    setToolTip(plain_tool_tip(currentText()));
}

void MethodPicker::showPopup() {
    fill(false);
    show_choice();
    open_list();
}

void MethodPicker::open_list() {
    const Theme theme = Theme::current();
    const Organ organ = session_.organ();
    for (const auto& [row, pointer] : methods_) {
        const Method& method = *pointer;
        const Band band = method.kept_band(organ);
        const QString kept = tr("keeps %1–%2 Hz").arg(band.low_hz).arg(band.high_hz);
        const QString warning = organ == Organ::heart ? tr("not for hearts") : tr("not for lungs");
        const QModelIndex last = rows_->index(row, band_column);
        rows_->setData(last, method.suits(organ) ? kept : kept + "  ⚠ " + warning);
        if (!method.only_for.empty())
            rows_->setData(last, QString());
        if (method.group == MethodGroup::own_network && !method.caution.empty() &&
            organ == Organ::heart)
            rows_->setData(last, "⚠ " + to_text(method.caution));
        for (const QModelIndex& cell : {last, last.siblingAtColumn(summary_column)})
            rows_->setData(cell, theme.muted, Qt::ForegroundRole);
    }
    table_->header()->resizeSections(QHeaderView::ResizeToContents);
    table_->setFixedWidth(table_->header()->length() + 2 * table_->frameWidth());
    QComboBox::showPopup();
}

} // namespace auscult::ui
