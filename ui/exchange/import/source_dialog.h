#pragma once

#include "core/import/source.h"
#include "ui/document/job.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QProgressBar;
class QTabWidget;
class QTextBrowser;

namespace dynpert::ui {

class ToneLabel;

/// The frame of a dialog that shows what a file would become: how it is read, tabs in which to correct that,
/// and what was changed or stands in the way. All reading is done in the background, by a series of jobs,
/// each of which feeds the next. Nothing leaves the dialog before it is accepted.
class SourceDialog : public QDialog {
    Q_OBJECT

public:
    /// The titles above the list and the picture have this height, so that their frames begin at one height.
    static constexpr int paneTitleHeight = 28;

    bool isBusy() const;

    /// If the jobs are still running, the dialog is accepted when they have finished.
    void accept() override;
    void done(int result) override;

protected:
    /// What the jobs have made so far.
    struct PreviewSummary {
        const Notes* notes = nullptr; ///< null before the first result
        QString counts;
        bool isAcceptable = false;
    };

    SourceDialog(const QString& acceptText, QWidget* parent);

    /// The widgets that a subclass adds to the frame. All but `settings` may be null.
    struct OwnWidgets {
        QWidget* settings = nullptr; ///< above the buttons
        QWidget* choice = nullptr;   ///< beside the heading
        QWidget* picture = nullptr;  ///< beside the list
    };

    /// Lays the dialog out. Call it once, with the `jobs` in the order in which they run.
    void arrange(const OwnWidgets& parts, std::vector<JobBase*> jobs);
    /// Opens the dialog, and calls read().
    void begin(const QString& title);
    void showFormat(const importing::ImportSource& source);
    void refresh();
    QTabWidget& tabs() const { return *m_tabs; }
    QByteArray codePage() const;

    /// Starts the first job. `isAgain` is true if the same file is read again, as in another encoding.
    virtual void read(bool isAgain) = 0;
    virtual PreviewSummary preview() const = 0;
    /// Hands the result over. Returning false keeps the dialog open.
    virtual bool adopt() = 0;
    /// Drops the jobs' results.
    virtual void forget() = 0;

private:
    /// The refusal of the first job that has one.
    Problems firstRefusal() const;
    void showProgress();

    std::vector<JobBase*> m_jobs;
    QString m_title;
    bool m_acceptWhenReady = false;

    QLabel* m_heading;
    QLabel* m_encodingLabel;
    QComboBox* m_encoding;
    QTabWidget* m_tabs;
    ToneLabel* m_listTitle;
    QTextBrowser* m_list;
    QLabel* m_counts;
    QProgressBar* m_busy;
    QPushButton* m_accept;
};

} // namespace dynpert::ui
