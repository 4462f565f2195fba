#pragma once

// QCustomPlot's header needs two of Qt's keywords, which the build turns off.
#include <QObject>
#define signals Q_SIGNALS
#define foreach Q_FOREACH
#include <qcustomplot.h>
#undef foreach
#undef signals
