#pragma once

// Slow to compile, so only this folder's sources include it.

// QCustomPlot's templates use Qt's foreach, which the project has switched off.
#define foreach(variable, container) for (variable : (container)) // NOLINT
#include <qcustomplot.h>
#undef foreach
