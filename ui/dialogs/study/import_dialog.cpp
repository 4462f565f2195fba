#include "ui/dialogs/study/import_dialog.h"

#include "core/report/wording/wording.h"
#include "ui/state/words.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"

#include <QHeaderView>
#include <QTableView>

#include <numeric>

namespace auscult::ui {
namespace {

/// The rows that need a look come first.
class ImportRows : public QAbstractTableModel {
public:
    ImportRows(const DetailsImport& plan, QObject* parent)
        : QAbstractTableModel(parent), plan_(plan), order_(plan.rows.size()) {
        std::iota(order_.begin(), order_.end(), 0);
        std::stable_partition(order_.begin(), order_.end(), [&](std::size_t index) {
            return !plan.rows[index].problems.empty();
        });
    }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(order_.size());
    }
    int columnCount(const QModelIndex& /*parent*/) const override {
        return leading_count + static_cast<int>(plan_.columns.size());
    }

    QVariant headerData(int section, Qt::Orientation /*orientation*/, int role) const override {
        if (role != Qt::DisplayRole)
            return {};
        if (section < leading_count)
            return std::array{ImportDialog::tr("Line"), ImportDialog::tr("In the table"),
                              ImportDialog::tr("Match")}[section];
        const DetailsTable::Column& column = plan_.columns[section - leading_count];
        return to_text(column.detail ? name_of(*column.detail) : column.field).simplified();
    }

    QVariant data(const QModelIndex& index, int role) const override {
        const DetailsImport::Row& row = plan_.rows[order_[index.row()]];
        if (role == Qt::BackgroundRole && !row.problems.empty())
            return Theme::current().caution;
        if (role == Qt::ToolTipRole)
            return plain_tool_tip(text_of(row, index.column()));
        return role == Qt::DisplayRole ? QVariant(text_of(row, index.column()).simplified())
                                       : QVariant();
    }

private:
    static constexpr int leading_count = 3;

    [[nodiscard]] QString text_of(const DetailsImport::Row& row, int column) const {
        if (column < 2)
            return column == 0 ? QString::number(row.line) : to_text(row.key);
        if (column >= leading_count) {
            const std::string& cell = row.cells[column - leading_count];
            const Site* const site = plan_.columns[column - leading_count].detail == Detail::site
                                         ? site_called(cell)
                                         : nullptr;
            return to_text(site != nullptr ? site->name() : cell);
        }
        QStringList parts;
        if (row.outcome == DetailsImport::Outcome::matched)
            parts << (row.files.size() == 1
                          ? to_text(row.files[0].filename())
                          : ImportDialog::tr("Recordings: %1").arg(row.files.size()));
        for (const std::string& problem : row.problems)
            parts << "⚠ " + Words::sentence(problem);
        return parts.join("  ");
    }

    const DetailsImport& plan_;
    std::vector<std::size_t> order_;
};

} // namespace

ImportDialog::ImportDialog(LibraryModel& library, std::filesystem::path file, DetailsImport plan,
                           QWidget* parent)
    : Sheet(tr("Import details"), parent), library_(library), file_(std::move(file)),
      plan_(std::move(plan)), summary_(make_paragraph({}, "strong")), table_(new QTableView) {
    add(summary_);
    say(plan_.is_by_patient
            ? tr("No column names a recording, so each row goes to all of its patient's.") + ' ' +
                  tr("An empty cell changes nothing, and Ctrl+Z takes it all back.")
            : tr("An empty cell changes nothing, and Ctrl+Z takes it all back."),
        "muted");
    if (plan_.doubtful_date)
        add_date_question();
    table_->setObjectName("table");
    table_->setAccessibleName(tr("The rows and their matches"));
    table_->setShowGrid(false);
    table_->setWordWrap(false);
    table_->setTabKeyNavigation(false);
    table_->setSelectionBehavior(QTableView::SelectRows);
    table_->verticalHeader()->hide();
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 10);
    table_->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    table_->horizontalHeader()->setStretchLastSection(true);
    table_->setMinimumSize(980, 380);
    add(table_);
    show_plan();
    set_acceptable(!plan_.doubtful_date && !plan_.edits.empty());
}

void ImportDialog::add_date_question() {
    const auto& [text, line] = *plan_.doubtful_date;
    const DateReadings readings = read_date(text);
    add(make_paragraph(tr("Is the day or the month first? Line %1 has %2.")
                           .arg(QString::number(line), to_text(text)),
                       "caution"));
    QComboBox* const order =
        make_picker(tr("Dates"), {tr("Day first: %1").arg(Words::day(readings.day_first)),
                                  tr("Month first: %1").arg(Words::day(readings.month_first))});
    order->setPlaceholderText(tr("Choose"));
    order->setCurrentIndex(-1);
    add_form({order});
    connect(order, &QComboBox::currentIndexChanged, this, [this, order](int index) {
        set_acceptable(false);
        library_.ask(
            [file = file_, index](const Library& library) {
                return plan_import(library, file, static_cast<DayOrder>(index));
            },
            this,
            [this, order, index](DetailsImport fresh) {
                plan_ = std::move(fresh);
                show_plan();
                set_acceptable(order->currentIndex() == index && !plan_.edits.empty());
            });
    });
}

void ImportDialog::show_plan() {
    summary_->setText(tr("Rows that match: %1 of %2. Recordings that would change: %3.")
                          .arg(plan_.count(DetailsImport::Outcome::matched))
                          .arg(plan_.rows.size())
                          .arg(plan_.edits.size()));
    const std::unique_ptr<QAbstractItemModel> old(table_->model());
    table_->setModel(new ImportRows(plan_, table_));
    for (int column = 0; column < table_->model()->columnCount(); ++column) {
        table_->resizeColumnToContents(column);
        table_->setColumnWidth(column,
                               std::min(table_->columnWidth(column) + 16, column == 2 ? 420 : 200));
    }
}

} // namespace auscult::ui
