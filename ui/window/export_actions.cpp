#include "ui/window/export_actions.h"

#include "core/io/wording.h"
#include "ui/editor/canvas/network_scene.h"
#include "ui/editor/canvas/network_view.h"
#include "ui/exchange/export/exporter.h"
#include "ui/exchange/export/print_dialog.h"
#include "ui/widgets/diagram/diagram_view.h"
#include "ui/widgets/notices/banners.h"
#include "ui/widgets/plot/plot.h"
#include "ui/window/main_window.h"

#include <QFileDialog>
#include <QMenu>
#include <QPrinter>

namespace dynpert::ui {
namespace {

using ExportFormats = std::vector<ExportFormat>;

QString exportFilter(ExportFormat format)
{
    const std::array names{Exporter::tr("PDF document"),      Exporter::tr("SVG drawing"),
                           Exporter::tr("PNG image"),         Exporter::tr("CSV table"),
                           Exporter::tr("Excel workbook"),    Exporter::tr("Graphviz graph"),
                           Exporter::tr("Matrix Market file")};
    return names[static_cast<std::size_t>(format)] + " (*." + keyword(format) + u')';
}

/// Asks for a file in one of `formats`, and hands it to `save`. `tag` goes into the name that is suggested.
void askAndExport(MainWindow& window, const QString& tag, const ExportFormats& formats,
                  const std::function<void(ExportFormat, const QString&)>& save)
{
    QStringList filters;
    QStringList suffixes;
    for (const ExportFormat format : formats) {
        filters << exportFilter(format);
        suffixes << keyword(format);
    }
    QFileDialog dialog(&window, Exporter::tr("Export"),
                       window.files().suggestedPath({}).chopped(1) + u'-' + tag + u'.' + suffixes.front(),
                       filters.join(";;"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffixes.front());
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& filter) {
        dialog.setDefaultSuffix(suffixes.value(filters.indexOf(filter), suffixes.front()));
    });
    if (dialog.exec() != QDialog::Accepted)
        return;
    const QString path = dialog.selectedFiles().value(0);
    if (const qsizetype chosen = suffixes.indexOf(QFileInfo(path).suffix().toLower()); chosen >= 0) {
        save(formats[chosen], path);
        return;
    }
    window.workspace().banners().post(
        Exporter::topic, Exporter::tr("Nothing was exported. %1")
                             .arg(translated(wrongExtension(path, suffixes.join(", ").toStdString()))));
}

/// Whether `view` is a diagram or a plot with something in it.
bool hasPicture(const QWidget* view)
{
    if (const auto* plot = qobject_cast<const Plot*>(view))
        return !plot->chart().series.empty();
    if (const auto* diagram = qobject_cast<const DiagramView*>(view))
        return diagram->diagram() != nullptr;
    const auto* editor = qobject_cast<const NetworkView*>(view);
    return editor && !editor->network().nodes().empty();
}

/// All that `view` shows, however it is zoomed or scrolled, without the selection.
Picture pictureIn(const QWidget* view)
{
    if (const auto* plot = qobject_cast<const Plot*>(view))
        return captioned(pictureOf(plot->chart()), plot->chart().method);
    if (const auto* diagram = qobject_cast<const DiagramView*>(view))
        return pictureOf(diagram->diagram(), {diagram->lights().active, diagram->lights().dormant});
    const auto* editor = qobject_cast<const NetworkView*>(view);
    const canvas::NetworkScene& scene = editor->network();
    canvas::NetworkLook network;
    for (const canvas::NodeItem& node : scene.nodes())
        network.nodes.push_back(node.look());
    for (const canvas::LinkItem& link : scene.links())
        network.links.push_back(link.look());
    return captioned(pictureOf(network), editor->caption());
}

enum class PictureUse { Save, Copy };

QAction* offerPicture(QMenu& menu, const QString& text, PictureUse use, const QWidget* view,
                      MainWindow& window, Exporter& exporter)
{
    QAction* action = menu.addAction(text, view, [use, view, &window, &exporter] {
        // The view may have been emptied while the menu was open.
        if (!hasPicture(view))
            return;
        const Picture picture = pictureIn(view);
        if (use == PictureUse::Copy) {
            exporter.copy(picture);
            return;
        }
        askAndExport(window, view->objectName(), {ExportFormat::Png, ExportFormat::Svg, ExportFormat::Pdf},
                     [&](ExportFormat format, const QString& path) { exporter.save(picture, format, path); });
    });
    action->setEnabled(hasPicture(view) && !exporter.isBusy());
    return action;
}

/// Lists the network, and the other diagrams and plots that are in sight.
void addPictureMenu(QMenu& parent, const QString& title, PictureUse use, MainWindow& window,
                    Exporter& exporter)
{
    QMenu* menu = parent.addMenu(title);
    menu->setObjectName(use == PictureUse::Save ? "exportPicture" : "copyPicture");
    QObject::connect(menu, &QMenu::aboutToShow, &window, [menu, use, &window, &exporter] {
        menu->clear();
        offerPicture(*menu, MainWindow::tr("Network"), use, window.findChild<NetworkView*>(), window,
                     exporter);
        for (const QWidget* view : window.findChildren<QWidget*>()) {
            if (view->isVisible() && hasPicture(view) && !qobject_cast<const NetworkView*>(view))
                offerPicture(*menu, view->accessibleName().replace(u'&', "&&"), use, view, window, exporter);
        }
    });
}

void addPictureContextMenus(MainWindow& window, Exporter& exporter)
{
    for (QWidget* view : window.findChildren<QWidget*>()) {
        if (!qobject_cast<Plot*>(view) && !qobject_cast<DiagramView*>(view))
            continue;
        view->setContextMenuPolicy(Qt::CustomContextMenu);
        QObject::connect(
            view, &QWidget::customContextMenuRequested, &exporter, [view, &window, &exporter](QPoint at) {
                QMenu menu(&window);
                menu.addActions(view->actions());
                menu.addSeparator();
                offerPicture(menu, Exporter::tr("&Copy Picture"), PictureUse::Copy, view, window, exporter);
                offerPicture(menu, Exporter::tr("&Export Picture…"), PictureUse::Save, view, window,
                             exporter);
                menu.exec(view->mapToGlobal(at));
            });
    }
}

QMenu* makeExportMenu(MainWindow& window, Exporter& exporter)
{
    auto* menu = new QMenu(Exporter::tr("&Export"), &window);
    menu->setObjectName("export");
    const auto offer = [&](const QString& text, Subject subject, const ExportFormats& formats) {
        QAction* action = menu->addAction(text, &exporter, [subject, formats, &window, &exporter] {
            askAndExport(window, keyword(subject), formats, [&](ExportFormat format, const QString& path) {
                exporter.save(subject, format, path);
            });
        });
        action->setObjectName(QStringLiteral("export-") + keyword(subject));
        return action;
    };
    const ExportFormats tables{ExportFormat::Xlsx, ExportFormat::Csv};
    offer(Exporter::tr("&Report as PDF…"), Subject::Report, {ExportFormat::Pdf})
        ->setShortcut(Qt::CTRL | Qt::Key_E);
    menu->addSeparator();
    addPictureMenu(*menu, Exporter::tr("&Picture"), PictureUse::Save, window, exporter);
    addPictureMenu(*menu, Exporter::tr("&Copy Picture"), PictureUse::Copy, window, exporter);
    menu->addSeparator();
    offer(Exporter::tr("All &Tables…"), Subject::Tables, {ExportFormat::Xlsx});
    offer(Exporter::tr("&Activities…"), Subject::Activities, tables);
    QAction* teams = offer(Exporter::tr("T&eams…"), Subject::Teams, tables);
    QAction* kinds = offer(Exporter::tr("K&inds…"), Subject::Kinds, tables);
    QAction* underWay = offer(Exporter::tr("Projects &Under Way…"), Subject::UnderWay, tables);
    const auto followProject = [teams, kinds, underWay, &document = window.document()] {
        underWay->setVisible(!document.project().today.underWay.empty());
        teams->setVisible(!document.project().teams.empty());
        kinds->setVisible(!document.project().kinds.empty());
    };
    QObject::connect(&window.document(), &Document::changed, teams, followProject);
    followProject();
    offer(Exporter::tr("A&llocation…"), Subject::Allocation, tables);
    offer(Exporter::tr("&States…"), Subject::States, tables);
    offer(Exporter::tr("&Distribution of the Completion Time…"), Subject::Cdf, tables);
    menu->addSeparator();
    offer(Exporter::tr("&Network as DOT…"), Subject::Network, {ExportFormat::Dot});
    offer(Exporter::tr("A&oA Network as DOT…"), Subject::Arcs, {ExportFormat::Dot});
    offer(Exporter::tr("Generator &Q as Matrix Market…"), Subject::Generator, {ExportFormat::MatrixMarket});
    return menu;
}

void askAndPrint(MainWindow& window, Exporter& exporter)
{
    const auto printer = std::make_shared<QPrinter>(QPrinter::HighResolution);
    printer->setOutputFileName(printer->isValid() && !printer->printerName().isEmpty()
                                   ? QString()
                                   : window.files().suggestedPath("pdf"));
    if (PrintDialog(printer.get(), &window).exec() == QDialog::Accepted)
        exporter.print(printer);
}

} // namespace

void addExportActions(MainWindow& window)
{
    // The workspace ends before the document and its results.
    Workspace& workspace = window.workspace();
    auto* exporter = new Exporter(window.document(), window.results(), workspace.banners(), &workspace);
    QMenu* menu = makeExportMenu(window, *exporter);
    window.menus().add(Group::FileExchange, menu->menuAction());
    QAction* print =
        window.menus().add(Group::FileExchange, {"print", Exporter::tr("&Print…"), Qt::CTRL | Qt::Key_P},
                           [&window, exporter] { askAndPrint(window, *exporter); });
    QObject::connect(exporter, &Exporter::busyChanged, menu, [=] {
        print->setEnabled(!exporter->isBusy());
        for (QAction* action : menu->actions())
            action->setEnabled(!exporter->isBusy());
    });
    addPictureContextMenus(window, *exporter);
}

} // namespace dynpert::ui
