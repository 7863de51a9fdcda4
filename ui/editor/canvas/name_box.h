#pragma once

#include <QLineEdit>

namespace dynpert::ui::canvas {

/// Edits a name on its node. Each keystroke goes to the document, so none is pending when the user saves.
class NameBox final : public QLineEdit {
    Q_OBJECT

public:
    explicit NameBox(QWidget* parent);

    void open(const QString& name, const QRect& place);
    void finish();

signals:
    void renamed(const QString& name);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    QString m_original;
};

} // namespace dynpert::ui::canvas
