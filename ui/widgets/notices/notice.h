#pragma once

#include "ui/document/job.h"

#include <QWidget>

class QLabel;

namespace dynpert::ui {

/// A sentence of plain text with an icon, at the head of a view. It takes no room while it has none.
class Notice : public QWidget {
    Q_OBJECT

public:
    enum class Tone { Information, Warning };

    explicit Notice(QWidget* parent = nullptr);

    QString text() const;
    void setText(const QString& text, Tone tone = Tone::Information);
    /// Says why `job` has no answer, or nothing when it has one. While the job runs the text stays, so that
    /// the view does not jump at each edit.
    void follow(const JobBase& job);

    /// The first of `problems`, and how many more there are.
    static QString summary(const Problems& problems);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QLabel* m_label;
    Tone m_tone = Tone::Information;
};

} // namespace dynpert::ui
