#include "ui/findings/mark_list.h"

#include "ui/findings/finding_words.h"
#include "ui/findings/mark_look.h"
#include "ui/theme/widgets.h"
#include "ui/window/workstation.h"

#include <QDateTime>
#include <QStyledItemDelegate>

namespace auscult::ui {
namespace {

/// Draws the mark beside each row, as the lane does.
class MarkDelegate : public QStyledItemDelegate {
public:
    MarkDelegate(const Marks& marks, QObject* parent)
        : QStyledItemDelegate(parent), marks_(marks) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        QStyledItemDelegate::paint(painter, option, index);
        if (index.row() < std::ssize(marks_.all()))
            paint_mark(*painter, {option.rect.left() + 7.5, option.rect.center().y() - 6.5, 20, 14},
                       marks_.all()[index.row()]);
    }

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        option->features |= QStyleOptionViewItem::HasDecoration;
        option->decorationSize = {22, 14};
    }

private:
    const Marks& marks_;
};

} // namespace

MarkList::MarkList(Workstation& station) : station_(station) {
    setObjectName("side");
    setAccessibleName(tr("Findings"));
    setItemDelegate(new MarkDelegate(station.marks, this));
    setFocusPolicy(Qt::TabFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setCursor(Qt::PointingHandCursor);

    const auto choose = [&station, this](const QListWidgetItem* item) {
        station.marks.choose(row(item));
    };
    connect(this, &QListWidget::itemClicked, this, choose);
    connect(this, &QListWidget::itemActivated, this, choose);
    connect(&station.marks, &Marks::changed, this, &MarkList::update_rows);
    connect(&station.session, &Session::changes_changed, this, &MarkList::update_rows);
}

void MarkList::update_rows() {
    const std::vector<Mark>& marks = station_.marks.all();
    const auto& report = station_.session.report();
    const bool is_calibrated = report && report->is_calibrated();
    // Rows are kept, not made anew: one of them may be in the middle of its click.
    while (count() > std::ssize(marks))
        model()->removeRow(count() - 1);
    for (int i = 0; i < std::ssize(marks); ++i) {
        QListWidgetItem* const row = i < count() ? item(i) : new QListWidgetItem(this);
        row->setText(FindingWords::row(marks[i], is_calibrated, station_.session.changes()));
        QString origin = tr("A model made this mark. Nobody has reviewed it.");
        if (const auto& review = marks[i].review) {
            const auto time = QDateTime::fromString(review->made_at.c_str(), Qt::ISODate);
            origin = tr("Reviewed by %1, %2")
                         .arg(QString::fromStdString(review->author),
                              QLocale().toString(time.toLocalTime(), QLocale::ShortFormat));
        }
        row->setToolTip(plain_tool_tip(origin));
    }
    setCurrentRow(station_.marks.chosen_index());
    viewport()->update();
}

} // namespace auscult::ui
