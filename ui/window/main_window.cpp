#include "ui/window/main_window.h"

#include "core/audio/sound_file.h"
#include "ui/findings/denoiser_panel.h"
#include "ui/findings/findings_panel.h"
#include "ui/findings/reliability_dialog.h"
#include "ui/library/recording_list.h"
#include "ui/panes/pane_stack.h"
#include "ui/theme/icons.h"
#include "ui/theme/widgets.h"
#include "ui/theme/words.h"
#include "ui/transport/control_bar.h"
#include "ui/transport/track_bar.h"
#include "ui/window/help.h"
#include "ui/window/menus.h"
#include "ui/window/notice_bar.h"
#include "ui/window/welcome_page.h"
#include "ui/window/workstation.h"

#include <QDropEvent>
#include <QFileDialog>
#include <QMimeData>
#include <QScreen>
#include <QSplitter>
#include <QStackedWidget>
#include <QStatusBar>
#include <QVBoxLayout>

namespace auscult::ui {
namespace {

QWidget* make_column(QWidget* top, QWidget* rest) {
    auto* const column = new QWidget;
    auto* const layout = new QVBoxLayout(column);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(top);
    layout->addWidget(rest, 1);
    return column;
}

std::vector<std::filesystem::path> local_paths(const QList<QUrl>& urls) {
    std::vector<std::filesystem::path> paths;
    for (const QUrl& url : urls)
        if (url.isLocalFile())
            paths.push_back(to_path(url.toLocalFile()));
    return paths;
}

} // namespace

MainWindow::MainWindow(Workstation& station)
    : station_(station), actions_(station, *this), exports_(station, *this),
      panes_(new PaneStack(station)), pages_(new QStackedWidget),
      recordings_(new RecordingList(station.playlist, actions_.open)),
      side_panel_(make_side_panel()) {
    setWindowIcon(icon("auscult"));
    setAcceptDrops(true);
    setMenuBar(new Menus(station, actions_));
    addToolBar(new ControlBar(station, actions_));
    add_status_bar();

    auto* const columns = new QSplitter;
    columns->setHandleWidth(1);
    columns->addWidget(recordings_);
    columns->addWidget(make_stage());
    columns->addWidget(side_panel_);
    columns->setCollapsible(1, false);
    columns->setStretchFactor(1, 1);
    columns->setSizes({196, 900, 256});
    setCentralWidget(columns);
    setFocus();                             // or the first button would take it, and look chosen
    constexpr QSize frame_allowance(8, 40); // or the title bar pushes the status bar off the screen
    resize(QSize(1366, 768).boundedTo(screen()->availableSize() - frame_allowance));

    connect_actions();
    connect(&station.session, &Session::recording_changed, this, &MainWindow::update_page);
    connect(&station.recorder, &Recorder::changed, this, &MainWindow::update_page);
    connect(&station.playlist, &Playlist::items_changed, this, &MainWindow::update_page);
    update_page();
}

QWidget* MainWindow::make_stage() {
    auto* const notices = new NoticeBar;
    connect(&station_, &Workstation::trouble, notices, &NoticeBar::show_trouble);
    connect(&station_, &Workstation::news, notices, &NoticeBar::show_news);
    pages_->addWidget(new WelcomePage(actions_));
    pages_->addWidget(make_column(new TrackBar(station_, actions_), panes_));
    QWidget* const stage = make_column(notices, pages_);
    stage->setObjectName("stage");
    return stage;
}

QWidget* MainWindow::make_side_panel() {
    QWidget* const panel =
        make_column(new DenoiserPanel(station_), new FindingsPanel(station_, actions_));
    panel->layout()->setContentsMargins(14, 14, 12, 10);
    panel->layout()->setSpacing(22);
    panel->setMinimumWidth(220);
    return panel;
}

void MainWindow::add_status_bar() {
    QLabel* const read_out = make_label();
    read_out->setAccessibleName(tr("Read-out"));
    read_out->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    read_out->setIndent(10);
    QLabel* const notice = make_label(
        tr("For research and teaching. Not a medical device; it gives no diagnosis."), "muted");
    notice->setContentsMargins(0, 0, 10, 0);
    statusBar()->setSizeGripEnabled(false);
    statusBar()->addWidget(read_out, 1);
    QLabel* const networks = make_label();
    networks->setContentsMargins(0, 0, 14, 0);
    statusBar()->addPermanentWidget(networks);
    statusBar()->addPermanentWidget(notice);

    const auto show_networks = [this, networks] { networks->setText(describe_networks()); };
    connect(&station_.models, &Models::changed, networks, show_networks);
    // The CPU takes over from a GPU that runs out of memory.
    for (const Worker* const worker :
         {&station_.session.denoising(), &station_.session.classifying()})
        connect(worker, &Worker::changed, networks, show_networks);

    // What the pointer is on, or failing that, what the window is showing.
    const auto show = [this, read_out](const QString& pointed) {
        read_out->setText(pointed.isEmpty() ? describe_source() : pointed);
    };
    connect(panes_, &PaneStack::pointed, read_out, show);
    const auto show_source = [show] { show({}); };
    connect(&station_.timeline, &Timeline::sought, read_out, show_source);
    connect(&station_.session, &Session::recording_changed, read_out, show_source);
    connect(&station_.recorder, &Recorder::changed, read_out, show_source);
}

QString MainWindow::describe_source() const {
    if (station_.recorder.is_live()) {
        const StreamFormat& format = station_.recorder.format();
        return tr("%1  ·  %2 Hz  ·  %n channel(s)", nullptr, format.channels)
            .arg(QString::fromStdString(format.device), QString::number(format.rate_hz));
    }
    if (const TimeSpan selection = station_.timeline.selection(); !selection.empty())
        return tr("Selected %1 – %2  ·  %3 s")
            .arg(Words::clock(selection.start_s, 2), Words::clock(selection.end_s, 2))
            .arg(selection.seconds(), 0, 'f', 3);
    const auto& recording = station_.session.recording();
    if (!recording)
        return {};
    QStringList parts{station_.session.name(), tr("%1 Hz").arg(recording->signal.rate_hz)};
    if (const auto count = static_cast<int>(recording->flaws.gaps_s.size()); count > 0)
        parts << tr("%n gap(s)", nullptr, count);
    if (const auto count = static_cast<int>(recording->flaws.clipped.size()); count > 0)
        parts << tr("clipped in %n place(s)", nullptr, count);
    return parts.join("  ·  ");
}

QString MainWindow::describe_networks() const {
    const auto device = station_.models.device_in_use();
    if (!device)
        return {};
    const QString place =
        device == ComputeDevice::cuda ? tr("Networks on the GPU") : tr("Networks on the CPU");
    QStringList own;
    for (const auto& [model, file] : station_.models.own_weights())
        own << QString::fromStdString(model);
    return own.empty() ? place : tr("%1, with your weights for %2").arg(place, own.join(", "));
}

void MainWindow::connect_actions() {
    const auto on = [this](const QAction* action, const auto& perform) {
        connect(action, &QAction::triggered, this, perform);
    };
    on(actions_.open, [this] { ask_for_files(); });
    on(actions_.export_track, [this] { exports_.export_track(); });
    on(actions_.export_view, [this] { exports_.export_view(*panes_); });
    on(actions_.split, [this](bool split) { panes_->set_split(split); });
    on(actions_.keys, [this] { Help::show_keys(*this); });
    on(actions_.reliability, [this] {
        if (const auto& report = station_.report())
            (new ReliabilityDialog(*report, this))->open();
    });
    on(actions_.about, [this] { Help::show_about(*this); });
    on(actions_.choose_folder, [this] {
        const QString folder = QFileDialog::getExistingDirectory(
            this, tr("Folder for recordings"), station_.settings.recordings_folder());
        if (!folder.isEmpty())
            station_.settings.set_recordings_folder(folder);
    });
}

void MainWindow::ask_for_files() {
    QStringList patterns;
    for (const std::string& extension : sound_file_extensions())
        patterns << '*' + QString::fromStdString(extension);
    const QStringList files =
        QFileDialog::getOpenFileNames(this, tr("Open recordings"), station_.settings.last_folder(),
                                      tr("Sound files (%1);;All files (*)").arg(patterns.join(' ')),
                                      nullptr, QFileDialog::HideNameFilterDetails);
    if (files.empty())
        return;
    station_.settings.set_last_folder(QFileInfo(files.first()).absolutePath());
    station_.playlist.open(to_paths(files));
}

void MainWindow::update_page() {
    const Recorder& recorder = station_.recorder;
    const bool has_sound = recorder.is_live() || station_.session.recording();
    pages_->setCurrentIndex(has_sound ? 1 : 0);
    side_panel_->setVisible(has_sound);
    recordings_->setVisible(has_sound || !station_.playlist.items().empty());

    QString subject = station_.session.name();
    if (recorder.is_live())
        subject = recorder.is_recording() ? to_text(recorder.file().filename()) : tr("Live");
    // Qt takes "[*]" for a placeholder unless it is doubled.
    setWindowTitle(has_sound ? tr("%1 — Auscult").arg(subject.replace("[*]", "[*][*]"))
                             : "Auscult");
}

void MainWindow::paintEvent(QPaintEvent* event) {
    QMainWindow::paintEvent(event);
    if (!std::exchange(has_appeared_, true))
        QTimer::singleShot(0, this, &MainWindow::appeared);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    station_.recorder.stop();
    station_.playback.pause();
    QMainWindow::closeEvent(event);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!local_paths(event->mimeData()->urls()).empty()) {
        // Never a move, after which a file manager would delete the original.
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    station_.playlist.open(local_paths(event->mimeData()->urls()));
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

} // namespace auscult::ui
