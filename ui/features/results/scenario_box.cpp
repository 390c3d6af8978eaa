#include "ui/features/results/scenario_box.h"

#include "ui/session/text/conversions.h"

namespace mathprog::ui {
namespace {

constexpr int baseRole = Qt::UserRole + 1;

} // namespace

ScenarioBox::ScenarioBox() : ChoiceBox(tr("Runs shown")) {
    setObjectName("scenariosShown");
    hide();
}

void ScenarioBox::offer(const std::vector<NamedRun>& scenarios) {
    QStringList names;
    for (const NamedRun& run : scenarios)
        names << fromUtf8(run.name);
    if (std::exchange(names_, names) == names)
        return;
    const Across chosen = across();
    const std::string chosenBase = base();
    clear();
    const auto add = [this](const QString& text, Across kind, const QString& from = {}) {
        addItem(text, static_cast<int>(kind));
        setItemData(count() - 1, from, baseRole);
    };
    if (names.size() > 1) {
        add(tr("This run"), Across::OneRun);
        add(tr("All scenarios"), Across::Scenarios);
        for (const QString& name : names)
            add(tr("Change from %1").arg(name), Across::Difference, name);
        for (const QString& name : names)
            add(tr("% from %1").arg(name), Across::Percent, name);
    }
    pick(chosen, chosenBase);
    setVisible(count() > 0);
}

void ScenarioBox::pick(Across across, const std::string& base) {
    setCurrentIndex(std::max(findData(static_cast<int>(across)), 0));
    for (int at = 0; at < count(); ++at)
        if (itemData(at) == static_cast<int>(across) && itemData(at, baseRole) == fromUtf8(base))
            setCurrentIndex(at);
}

Across ScenarioBox::across() const {
    return static_cast<Across>(currentData().toInt());
}

std::string ScenarioBox::base() const {
    return currentData(baseRole).toString().toStdString();
}

} // namespace mathprog::ui
