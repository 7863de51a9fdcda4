#pragma once

#include <QWidget>

#include <functional>

namespace dynpert::ui {

/// A note that floats by a field, inside the field's window. It moves no other widget, and lets clicks
/// through.
class Callout : public QWidget {
    Q_OBJECT

public:
    struct Content {
        QString text;
        bool isError = false;
        /// Paints a picture under the text. May be empty.
        std::function<void(QPainter&, const QRectF&, const QPalette&)> picture;
    };

    explicit Callout(QWidget& field);

    void present(Content content);
    const Content& content() const { return m_content; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void updatePlacement();

    QWidget& m_field;
    Content m_content;
    QRect m_textBox;
};

} // namespace dynpert::ui
