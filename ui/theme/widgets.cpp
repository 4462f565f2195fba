#include "ui/theme/widgets.h"

#include "ui/theme/icons.h"

#include <QAction>
#include <QHBoxLayout>
#include <QPainter>

namespace auscult::ui {
namespace {

/// Painted afresh, unlike a label's pixmap, so that it follows the theme and the screen's scale.
class Symbol : public QWidget {
public:
    explicit Symbol(QIcon icon) : icon_(std::move(icon)) {}

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        icon_.paint(&painter, rect());
    }

private:
    QIcon icon_;
};

} // namespace

QLabel* make_label(const QString& text, const QString& role) {
    auto* const label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setObjectName(role);
    return label;
}

QLabel* make_paragraph(const QString& text, const QString& role) {
    QLabel* const label = make_label(text, role);
    label->setWordWrap(true);
    label->setMinimumWidth(1); // or a long file name would widen the window
    return label;
}

int control_height(const QWidget& control) {
    return std::max(32, control.fontMetrics().height() + 12);
}

QToolButton* make_button(QAction* action, Qt::ToolButtonStyle style) {
    auto* const button = new QToolButton;
    button->setDefaultAction(action);
    button->setToolButtonStyle(action->icon().isNull() ? Qt::ToolButtonTextOnly : style);
    button->setIconSize({18, 18});
    button->setFixedHeight(control_height(*button));
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

QWidget* make_symbol(const QString& icon_name, int size) {
    auto* const symbol = new Symbol(icon(icon_name));
    symbol->setFixedSize(size, size);
    return symbol;
}

QWidget* make_segments(const QList<QAction*>& actions) {
    auto* const row = new QWidget;
    auto* const layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    for (QAction* const action : actions) {
        QToolButton* const button = make_button(action);
        const char* const inner = action == actions.last() ? "last" : "middle";
        button->setProperty("segment", action == actions.first() ? "first" : inner);
        layout->addWidget(button);
    }
    return row;
}

QString plain_tool_tip(const QString& text) {
    return "<p style='white-space:pre'>" + text.toHtmlEscaped() + "</p>";
}

} // namespace auscult::ui
