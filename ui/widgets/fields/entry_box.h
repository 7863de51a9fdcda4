#pragma once

#include "ui/widgets/fields/callout.h"

#include <QLineEdit>
#include <QPointer>

namespace dynpert::ui {

/// A line edit whose every keystroke goes to the document, so nothing is pending when the user saves or
/// selects something else. Undo and redo are therefore left to the window. A *run* is the typing or stepping
/// that makes one undo step. The box can carry a problem mark.
class EntryBox : public QLineEdit {
    Q_OBJECT

public:
    explicit EntryBox(QWidget* parent = nullptr);
    ~EntryBox() override;

    /// Why the text has not been taken; empty when it has.
    const QString& refusal() const { return m_refusal; }
    /// Marks the box with a problem of the value that it holds. Empty removes the mark.
    void setProblem(const QString& text, bool isError = true);
    const QString& problem() const { return m_problem; }

    /// Drops text that was refused, and shows the value that is stored.
    virtual void revert() = 0;

    /// Puts back text that was refused earlier, without making an edit of it.
    void restoreRefused(const QString& text, const QString& refusal);

    void setWidthInDigits(int digits);
    QSize sizeHint() const override;

signals:
    /// What the user types next is another undo step.
    void runEnded();

protected:
    /// Notes an edit, and says whether it continues a run of typing or stepping.
    bool continueRun() { return std::exchange(m_isInRun, true); }
    void setRefusal(const QString& text);
    /// Shows the stored value as `text`, drops any refusal, and ends the run.
    void showStored(const QString& text);
    /// What to show by the box while it has the focus: by default, the refusal.
    virtual Callout::Content calloutContent() const;
    void updateCallout();

    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    /// What the problem mark stands for; empty while there is no mark.
    const QString& markText() const { return m_refusal.isEmpty() ? m_problem : m_refusal; }
    void updateMark();
    void showRefusalAsToolTip();

    QPointer<Callout> m_callout;
    QString m_refusal;
    QString m_problem;
    bool m_problemIsError = true;
    bool m_isInRun = false;
    int m_widthInDigits = 6;
};

} // namespace dynpert::ui
