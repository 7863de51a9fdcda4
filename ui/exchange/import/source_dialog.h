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
/// and what was changed or stands in the way. All reading is done in the background, by a row of jobs of
/// which each feeds the next. Nothing leaves the dialog before it is accepted.
class SourceDialog : public QDialog {
    Q_OBJECT

public:
    /// Of the titles above the list and the picture, so that their frames begin at one height.
    static constexpr int paneTitleHeight = 28;

    bool isBusy() const;

    /// While the result is still being worked out, it waits for that.
    void accept() override;
    void done(int result) override;

protected:
    /// What the jobs have made so far.
    struct Preview {
        const Notes* notes = nullptr; ///< null before the first result
        QString counts;
        bool isAcceptable = false;
    };

    SourceDialog(const QString& acceptText, QWidget* parent);

    /// A dialog's own widgets. All but the first may be null.
    struct Parts {
        QWidget* settings = nullptr; ///< above the buttons
        QWidget* choice = nullptr;   ///< beside the heading
        QWidget* picture = nullptr;  ///< beside the list
    };

    /// Call it once.
    void arrange(const Parts& parts, std::vector<JobBase*> jobs);
    /// Opens the dialog, and calls read().
    void begin(const QString& title);
    void showFormat(const importing::Source& source);
    void refresh();
    QTabWidget& tabs() const { return *m_tabs; }
    QByteArray codePage() const;

    /// Starts the first job. `isAgain` tells that the same file is read in another encoding.
    virtual void read(bool isAgain) = 0;
    virtual Preview preview() const = 0;
    /// Hands the result over. False keeps the dialog open.
    virtual bool adopt() = 0;
    /// Drops the jobs' results.
    virtual void forget() = 0;

private:
    Problems obstacles() const;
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
