#pragma once

#include "engine/analysis/sweep/sweep_table.h"

#include <QCoreApplication>

namespace mathprog::ui {

/// What a sweep's runs have remarked: the first few remarks that differ in kind, the gravest first.
struct SweepVerdict {
    Q_DECLARE_TR_FUNCTIONS(SweepVerdict)

public:
    static SweepVerdict of(SweepTable::Points points);

    /// Empty when there is nothing to say.
    QString text;
    bool isError = false;
};

} // namespace mathprog::ui
