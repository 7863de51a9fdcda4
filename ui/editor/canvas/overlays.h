#pragma once

#include <QLabel>
#include <QTimer>

namespace dynpert::ui::canvas {

struct Style;

/// A sentence at the foot of its parent, which lets the pointer through.
class Footnote final : public QLabel {
    Q_OBJECT

public:
    explicit Footnote(QWidget* parent);

    /// An empty text hides it.
    void say(const QString& text, bool isRefusal = false);
    /// Says it for as long as it takes to read.
    void refuse(const QString& text);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    bool m_isRefusal = false;
    QTimer m_lifetime;
};

/// Tells what the marks on the nodes mean, near the top left corner of its parent.
class Legend final : public QWidget {
    Q_OBJECT

public:
    Legend(const Style& style, QWidget* parent);

    /// An empty title hides it. It stands just below `top`.
    void setTitle(const QString& title, int top);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const Style& m_style;
};

/// Says in the middle of `area` how to begin.
void paintHint(QPainter& painter, const QRect& area, const Style& style, const QString& headline,
               const QString& detail);

} // namespace dynpert::ui::canvas
