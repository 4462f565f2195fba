#include "ui/window/main_window.h"

#include "core/audio/sound_file.h"
#include "ui/demo/demo_stage.h"
#include "ui/dialogs/help.h"
#include "ui/dialogs/listening_test/listening_dialog.h"
#include "ui/dialogs/reliability_dialog.h"
#include "ui/panels/control_bar.h"
#include "ui/panels/recording_list.h"
#include "ui/panels/side_panel.h"
#include "ui/panels/status_line.h"
#include "ui/panels/track_bar.h"
#include "ui/panels/welcome_page.h"
#include "ui/panes/labels_lane.h"
#include "ui/panes/pane_stack.h"
#include "ui/state/words.h"
#include "ui/state/workstation.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/notice_bar.h"
#include "ui/widgets/widgets.h"
#include "ui/window/menus.h"

#include <QDropEvent>
#include <QFileDialog>
#include <QMimeData>
#include <QScreen>
#include <QSplitter>
#include <QStackedWidget>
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

MainWindow::MainWindow(Workstation& station, Demo* demo)
    : station_(station), actions_(station, *this), exports_(station, *this),
      labelling_(station, actions_, *this), raters_(station, actions_, *this),
      panes_(new PaneStack(station)), pages_(new QStackedWidget),
      recordings_(new RecordingList(station, actions_)),
      side_panel_(new SidePanel(station, actions_)), controls_(new ControlBar(station, actions_)) {
    setWindowIcon(icon("auscult"));
    setAcceptDrops(true);
    addToolBar(controls_);
    setStatusBar(new StatusLine(station, *panes_));

    auto* const columns = new QSplitter;
    columns->setHandleWidth(1);
    columns->addWidget(recordings_);
    columns->addWidget(make_stage(demo));
    columns->addWidget(side_panel_);
    columns->setCollapsible(1, false);
    columns->setStretchFactor(1, 1);
    columns->setSizes({216, 880, 264});
    setCentralWidget(columns);
    setMenuBar(new Menus(station, actions_,
                         demo != nullptr ? demo_stage_->commands() : QList<QAction*>()));
    setFocus();                             // or the first button would take it, and look chosen
    constexpr QSize frame_allowance(8, 40); // or the title bar pushes the status bar off the screen
    resize(QSize(1366, 768).boundedTo(screen()->availableSize() - frame_allowance));

    connect_actions();
    connect(&station.session, &Session::recording_changed, this, &MainWindow::update_page);
    connect(&station.recorder, &Recorder::changed, this, &MainWindow::update_page);
    connect(&station.playlist, &Playlist::rows_changed, this, &MainWindow::update_page);
    update_page();
}

QWidget* MainWindow::make_stage(Demo* demo) {
    auto* const notices = new NoticeBar;
    connect(&station_, &Workstation::error, notices, &NoticeBar::show_error);
    connect(&station_, &Workstation::notice, notices, &NoticeBar::show_notice);
    pages_->addWidget(new WelcomePage(actions_));
    QWidget* sound = make_column(new TrackBar(station_, actions_), panes_);
    if (demo != nullptr)
        sound = demo_stage_ = new DemoStage(station_, *demo, sound, *this);
    pages_->addWidget(sound);
    QWidget* const stage = make_column(notices, pages_);
    stage->setObjectName("stage");
    return stage;
}

void MainWindow::connect_actions() {
    const auto on = [this](const QAction* action, const auto& perform) {
        connect(action, &QAction::triggered, this, perform);
    };
    on(actions_.open, [this] { ask_for_files(); });
    on(actions_.open_folder, [this] { ask_for_folder(); });
    on(actions_.report, [this] { exports_.export_report(); });
    on(actions_.export_labels, [this] { exports_.export_labels(); });
    on(actions_.export_library, [this] { exports_.export_library(); });
    on(actions_.back_up, [this] { exports_.back_up_library(); });
    on(actions_.listening_test, [this] { (new ListeningDialog(station_, this))->open(); });
    const auto* const labels = panes_->findChild<LabelsLane*>();
    connect(labels, &LabelsLane::dragged_out, actions_.add_label, &QAction::trigger);
    connect(labels, &LabelsLane::double_clicked, actions_.rename_label, &QAction::trigger);
    on(actions_.export_track, [this] { exports_.export_track(); });
    on(actions_.export_view, [this] { exports_.export_view(*panes_); });
    on(actions_.split, [this](bool split) { panes_->set_split(split); });
    connect(actions_.present, &QAction::toggled, this, &MainWindow::set_presenting);
    on(actions_.keys, [this] { Help::show_keys(*this); });
    on(actions_.reliability, [this] {
        if (const auto& report = station_.classification())
            (new ReliabilityDialog(*report, this))->present();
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

void MainWindow::ask_for_folder() {
    const QString folder = QFileDialog::getExistingDirectory(this, tr("Add a folder"),
                                                             station_.settings.last_folder());
    if (folder.isEmpty())
        return;
    station_.settings.set_last_folder(folder);
    station_.playlist.open({to_path(folder)});
}

void MainWindow::run_unattended() {
    actions_.present->setChecked(true);
    demo_stage_->tour().set_running(true);
}

void MainWindow::set_presenting(bool is_on) {
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, is_on));
    // The type keeps its share of the screen, whatever the projector.
    const int type_px = std::max(18, screen()->size().height() / 40);
    setStyleSheet(
        is_on ? QString("QWidget { font-size: %1px; } #caption, #figure { font-size: %2px; }")
                    .arg(type_px)
                    .arg(type_px * 4 / 3)
              : QString());
    menuBar()->setHidden(is_on);
    controls_->setHidden(is_on);
    panes_->set_presenting(is_on);
    if (is_on)
        Q_EMIT station_.notice(
            tr("F11 leaves the full screen. Space plays, N goes on, and F1 lists the keys."));
    update_page();
    setFocus();
}

void MainWindow::update_page() {
    const Recorder& recorder = station_.recorder;
    const bool has_sound = recorder.is_live() || station_.session.recording();
    pages_->setCurrentIndex(has_sound ? 1 : 0);
    const bool has_list =
        has_sound || recordings_->isVisible() || !station_.playlist.rows().empty();
    side_panel_->setVisible(has_sound && !actions_.present->isChecked());
    recordings_->setVisible(has_list && !actions_.present->isChecked());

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

void MainWindow::changeEvent(QEvent* event) {
    if (event->type() == QEvent::ActivationChange && isActiveWindow())
        station_.library.load(); // another program may have written to it meanwhile
    QMainWindow::changeEvent(event);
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
