#pragma once

#include <QWidget>

namespace dynpert::ui {

class Document;
class Results;

/// One tab for five questions: what if a station's resources, the arrival rate, the budget, the cap or the
/// rule were different.
class WhatIfView : public QWidget {
    Q_OBJECT

public:
    WhatIfView(Document& document, Results& results, QWidget* parent = nullptr);
};

} // namespace dynpert::ui
