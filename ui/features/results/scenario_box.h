#pragma once

#include "engine/study/study.h"
#include "ui/parts/widgets/choice_box.h"

#include <QCoreApplication>

namespace mathprog::ui {

/// Chooses between the run in hand, all scenarios, and their differences from one. It shows once there are two.
class ScenarioBox : public ChoiceBox {
    Q_DECLARE_TR_FUNCTIONS(ScenarioBox)

public:
    ScenarioBox();

    /// The choice stays, as far as it can.
    void offer(const std::vector<NamedRun>& scenarios);
    void pick(Across across, const std::string& base);
    Across across() const;
    std::string base() const;

private:
    QStringList names_;
};

} // namespace mathprog::ui
