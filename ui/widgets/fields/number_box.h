#pragma once

#include "ui/widgets/fields/entry_box.h"
#include "ui/widgets/text/number_text.h"

namespace dynpert::ui {

/// A compact number field. Each keystroke that leaves an acceptable number is an edit. While the text is
/// refused, the value from before the run of typing holds again, so no fragment of it is ever kept.
/// With NumberRule::optional it may be empty; let setPlaceholderText() say what holds then.
class NumberBox : public EntryBox {
    Q_OBJECT

public:
    explicit NumberBox(const NumberRule& rule = {}, QWidget* parent = nullptr);

    std::optional<double> value() const { return m_value; }
    /// Never signals. The value that the box already holds leaves text and cursor alone.
    void setValue(std::optional<double> value);
    void revert() override;

    /// The rule applies to what the user enters, and not to setValue().
    void setRule(const NumberRule& rule) { m_rule = rule; }
    /// For the arrow keys. With 0, the default, they change the second significant digit.
    void setStep(double step) { m_step = step; }
    /// Where the arrow keys start from while the box is empty.
    void setStart(double start) { m_start = start; }

signals:
    /// The user changed the value. Begin a new undo gesture unless `continued`.
    void edited(std::optional<double> value, bool continued);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void readTyped(const QString& text);
    void stepBy(int steps);

    NumberRule m_rule;
    std::optional<double> m_value;
    std::optional<double> m_beforeRun;
    double m_step = 0;
    double m_start = 0;
};

} // namespace dynpert::ui
