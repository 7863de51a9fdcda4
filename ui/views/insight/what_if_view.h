#pragma once

#include <QWidget>

namespace dynpert::ui {

class Document;
class Results;

/// One tab for three questions: what if a station, the arrival rate or the budget were different.
class WhatIfView : public QWidget {
    Q_OBJECT

public:
    WhatIfView(Document& document, Results& results, QWidget* parent = nullptr);
};

} // namespace dynpert::ui
