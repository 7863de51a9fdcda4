#include "support/projects.h"
#include "support/suite.h"
#include "ui/widgets/panes/table_splitter.h"
#include "ui/widgets/plot/chart_drawing.h"
#include "ui/widgets/plot/plot.h"
#include "ui/widgets/sheets/sheet_view.h"

#include <QApplication>
#include <QSignalSpy>

#include <cmath>

namespace dynpert::test {
namespace {

using ui::Chart;
using ui::ChartLabels;

/// A chart as Completion time draws it: one to four Weibull curves, as distributions or as densities, some
/// with a band, the first two with three percentiles each, and a deadline among them.
Chart randomCompletionChart(std::mt19937& random)
{
    const bool isDensity = uniform(random, 0, 1) < 0.3;
    const int curves = static_cast<int>(uniform(random, 1, 5));
    const std::array colours{&ui::Theme::current, &ui::Theme::proposal, &ui::Theme::alternative,
                             &ui::Theme::good};
    Chart chart{.y = isDensity ? Chart::Axis{"Density"} : ui::shareAxis("Projects done")};
    double end = 0;
    for (int curve = 0; curve < curves; ++curve) {
        const double shape = uniform(random, 1.1, 6);
        const double scale = uniform(random, 6, 12);
        const auto quantile = [=](double share) { return scale * std::pow(-std::log(1 - share), 1 / shape); };
        Chart::Series series{.name = QStringLiteral("Curve %1: 61.5 ± 0.4% on time").arg(curve),
                             .colour = colours[curve]};
        series.curve = [=](double time) {
            const double survival = std::exp(-std::pow(time / scale, shape));
            return isDensity ? shape / scale * std::pow(time / scale, shape - 1) * survival : 1 - survival;
        };
        if (!isDensity && uniform(random, 0, 1) < 0.4)
            series.band = [width = uniform(random, 0.005, 0.08)](double) { return width; };
        for (const int percent : {50, 80, 95}) {
            const double time = quantile(percent / 100.0);
            if (curve < 2)
                series.notes.push_back(
                    {{time, series.curve(time)}, QStringLiteral("P%1 %2").arg(percent).arg(time, 0, 'g', 3)});
        }
        end = std::max(end, quantile(0.995));
        chart.series.push_back(series);
    }
    chart.x = {"Completion time", Range{0, end}};
    chart.marker = {uniform(random, 0.01, 0.87) * end, "Deadline 10 days"};
    return chart;
}

/// Whether a curve or its band passes through `box`. It takes the chart's own functions at each pixel, and so
/// owes nothing to the segments that the labels were placed by.
bool isOnACurve(const ui::Plot& plot, const QRectF& box)
{
    const double zero = plot.pixelAt({0, 0}).x();
    const double pixelsPerUnit = plot.pixelAt({1, 0}).x() - zero;
    for (const Chart::Series& series : plot.chart().series) {
        Range covered{unlimited, -unlimited};
        for (int pixel = qCeil(box.left()); pixel <= box.right(); ++pixel) {
            const double x = (pixel - zero) / pixelsPerUnit;
            const double y = series.curve(x);
            const double band = series.band ? series.band(x) : 0;
            const double top = series.band ? std::min(y + band, 1.0) : y;
            covered = {std::min(covered.low, plot.pixelAt({x, top}).y()),
                       std::max(covered.high, plot.pixelAt({x, y - band}).y())};
        }
        if (covered.low <= box.bottom() && covered.high >= box.top())
            return true;
    }
    return false;
}

/// What is wrong with the labels of `plot`; empty if nothing is.
QString faultOfLabels(const ui::Plot& plot)
{
    const ChartLabels& labels = plot.labels();
    std::vector<ChartLabels::Label> all = labels.notes;
    all.insert(all.end(), labels.legend.begin(), labels.legend.end());
    const double deadline = plot.pixelAt({plot.chart().marker->x, 0}).x();
    for (std::size_t i = 0; i < all.size(); ++i) {
        const QRectF box = all[i].box;
        if (!QRectF(plot.rect()).contains(box))
            return all[i].text + " is cut off";
        if (labels.markerTab && box.intersects(*labels.markerTab))
            return all[i].text + " is on the deadline's tab";
        for (std::size_t other = 0; other < i; ++other) {
            if (box.adjusted(0.01, 0.01, -0.01, -0.01).intersects(all[other].box))
                return all[i].text + " is on " + all[other].text;
        }
        if (!box.intersects(labels.plotArea))
            continue;
        if (deadline >= box.left() && deadline <= box.right())
            return all[i].text + " is on the deadline";
        if (isOnACurve(plot, box))
            return all[i].text + " is on a curve";
    }
    return {};
}

std::size_t noteCountOf(const Chart& chart)
{
    std::size_t count = 0;
    for (const Chart::Series& series : chart.series)
        count += series.notes.size();
    return count;
}

QImage pictureOfChart(const Chart& chart, QSize size)
{
    QImage image(size, QImage::Format_RGB32);
    image.fill(Qt::white);
    ui::paintChart(image, chart, ui::ownPalette(ui::Scheme::Light), QApplication::font());
    return image;
}

Chart barChartOf(const QStringList& names)
{
    Chart chart{.y = {.names = names}, .series = {{.shape = Chart::Series::Shape::Bars}}};
    for (int row = 0; row < names.size(); ++row)
        chart.series[0].points << QPointF(-1.0 / (row + 1), row);
    chart.series[0].tips = names;
    return chart;
}

} // namespace

class ChartLabelsTest : public QObject {
    Q_OBJECT

private slots:
    void noLabelLiesOnAnything_data()
    {
        QTest::addColumn<QSize>("size");
        QTest::addColumn<bool>("hasRoomForAll");
        QTest::newRow("beside the panels") << QSize(700, 260) << true;
        QTest::newRow("filling the window") << QSize(1360, 560) << true;
        QTest::newRow("short") << QSize(700, 170) << false;
        QTest::newRow("narrow") << QSize(260, 300) << false;
    }

    void noLabelLiesOnAnything()
    {
        QFETCH(const QSize, size);
        QFETCH(const bool, hasRoomForAll);
        ui::Plot plot("plot", "Plot");
        plot.resize(size);
        plot.show();
        QVERIFY(QTest::qWaitForWindowExposed(&plot));
        std::size_t wanted = 0;
        std::size_t placed = 0;
        for (unsigned seed = 1; seed <= 150; ++seed) {
            std::mt19937 random(seed);
            plot.setChart(randomCompletionChart(random));
            const QString fault = faultOfLabels(plot);
            QVERIFY2(fault.isEmpty(), qPrintable(QStringLiteral("Seed %1: %2").arg(seed).arg(fault)));
            QCOMPARE(plot.labels().legend.size(), plot.chart().series.size());
            wanted += noteCountOf(plot.chart());
            placed += plot.labels().notes.size();
        }
        // Leaving labels out must not be the way to keep them clear.
        QVERIFY2(hasRoomForAll ? placed == wanted : placed >= wanted * 8 / 10,
                 qPrintable(QStringLiteral("%1 of %2").arg(placed).arg(wanted)));
    }

    /// A label is painted on a ground of its own. So a picture with labels must keep each coloured pixel of
    /// the same picture without them, except under the dots and the leaders, which are coloured too.
    void labelsEraseNothingInAnExportedPicture()
    {
        const auto isColoured = [](QRgb pixel) {
            const auto [least, most] = std::minmax({qRed(pixel), qGreen(pixel), qBlue(pixel)});
            return most - least > 20;
        };
        const QSize size(650, 300);
        for (unsigned seed = 1; seed <= 25; ++seed) {
            std::mt19937 random(seed);
            Chart chart = randomCompletionChart(random);
            // The legend keeps clear of the notes' dots, so it could move when they go.
            for (Chart::Series& series : chart.series)
                series.name.clear();
            const QImage labelled = pictureOfChart(chart, size);
            for (Chart::Series& series : chart.series)
                series.notes.clear();
            const QImage bare = pictureOfChart(chart, size);
            int erased = 0;
            int added = 0;
            for (int y = 0; y < size.height(); ++y) {
                for (int x = 0; x < size.width(); ++x) {
                    if (isColoured(bare.pixel(x, y)) && labelled.pixel(x, y) == qRgb(255, 255, 255))
                        ++erased;
                    if (!isColoured(bare.pixel(x, y)) && isColoured(labelled.pixel(x, y)))
                        ++added;
                }
            }
            QCOMPARE(erased, 0);
            QVERIFY(added > 200); // the text of three labels, and not their dots alone
        }
    }

    void everyBarShowsItsWholeName()
    {
        QStringList names{"Prepare the construction documents for the ground floor and the first floor",
                          "Roof"};
        for (int floor = 1; floor <= 38; ++floor)
            names << QStringLiteral("Connect floor %1 to communications").arg(floor);
        ui::Plot plot("plot", "Plot");
        plot.setChart(barChartOf(names));
        plot.show();
        QVERIFY(QTest::qWaitForWindowExposed(&plot));
        std::size_t shownBefore = 0;
        for (const QSize size : {QSize(200, 280), QSize(400, 400), QSize(900, 560)}) {
            plot.resize(size);
            const ChartLabels& labels = plot.labels();
            QTRY_VERIFY(labels.barNames.size() > shownBefore);
            shownBefore = labels.barNames.size();
            double bottom = 0;
            for (int row = 0; row < std::ssize(labels.barNames); ++row) {
                const ChartLabels::Label& name = labels.barNames[row];
                QCOMPARE(name.text.simplified(), names[row]);
                QVERIFY(name.box.top() >= bottom && name.box.right() <= plot.width());
                const double middleOfBar = plot.pixelAt(plot.chart().series[0].points[row]).y();
                COMPARE_NEAR(middleOfBar - labels.barThickness / 2, name.box.bottom(), 2);
                bottom = middleOfBar + labels.barThickness / 2;
            }
            const ChartLabels::Label rest = labels.barsLeftOut.value_or(ChartLabels::Label());
            QCOMPARE(rest.text,
                     QStringLiteral("… and %1 more").arg(names.size() - std::ssize(labels.barNames)));
            QVERIFY(rest.box.top() >= bottom);
        }
    }

    void aBarIsChosenByItsNameOrByKeys()
    {
        ui::Plot plot("plot", "Plot");
        plot.setChart(barChartOf({"Strip", "Repair", "Paint"}));
        plot.resize(400, 300);
        plot.show();
        QVERIFY(QTest::qWaitForWindowExposed(&plot));
        QVERIFY(!plot.labels().barsLeftOut);
        const QSignalSpy chosen(&plot, &ui::Plot::pointChosen);
        for (const Qt::Key key : {Qt::Key_Down, Qt::Key_Down, Qt::Key_Return})
            QTest::keyClick(&plot, key);
        QTest::mouseClick(&plot, Qt::LeftButton, {}, plot.labels().barNames[2].box.center().toPoint());
        QCOMPARE(QList<QVariantList>(chosen), (QList<QVariantList>{{0, 1}, {0, 2}}));
    }

    void aTableTakesTheRoomThatItsNamesNeedFromThePlot()
    {
        auto* table = new ui::SheetView("sheet", "Sheet");
        auto* plot = new ui::Plot("plot", "Plot");
        ui::TableSplitter splitter(table, plot, *table);
        splitter.resize(700, 300);
        splitter.show();
        QVERIFY(QTest::qWaitForWindowExposed(&splitter));
        const auto sheetWith = [](const QString& name) {
            return ui::Sheet{
                .columns = {{"Station"}, {"Load"}}, .rows = {{{name}, {"75.0%"}}}, .textColumns = 1};
        };
        table->setSheet(sheetWith("Roof"));
        QTRY_VERIFY(table->width() < plot->width() / 2);
        const QString name = "Prepare the construction documents for the ground floor";
        table->setSheet(sheetWith(name));
        QTRY_VERIFY(table->width() > table->fontMetrics().horizontalAdvance(name + "75.0%"));
        QVERIFY(table->columnWidth(0) > table->fontMetrics().horizontalAdvance(name));
    }
};

} // namespace dynpert::test

TEST_SUITE(chart_labels_test, dynpert::test::ChartLabelsTest, QApplication)
#include "chart_labels_test.moc"
