#include "ui/welcome/examples.h"

#include "ui/editor/documents.h"
#include "ui/project/run_choice.h"

#include <QFile>

namespace mathprog::ui {

QList<Example> Example::all() {
    return {
        {tr("Product mix"), tr("How many tables and chairs should a workshop make? Two variables: start here."),
         "workshop.mod"},
        {tr("Diet"), tr("The cheapest breakfast that meets every need. Sets, parameters and a data section."),
         "breakfast.mod"},
        {tr("Transport"),
         tr("Ship flour from mills to bakeries. One model, with a data file for each week."),
         "flour.mod",
         {"base.dat", "peak.dat"}},
        {tr("Stock over time"), tr("Make bicycles early and store them, or pay for overtime in the spring?"),
         "bicycles.mod"},
        {tr("Knapsack"), tr("Choose what goes into a delivery van. Binary variables say yes or no."), "van.mod"},
        {tr("Staffing"), tr("The fewest nurses who cover a week, five days on and two off. Integer variables."),
         "ward.mod"},
    };
}

void Example::open(Documents& documents, RunChoice& choice) const {
    QList<Document*> copies;
    for (const QString& name : QStringList(model) + data) {
        QFile file(":/examples/" + name);
        if (file.open(QIODevice::ReadOnly | QIODevice::Text))
            copies << documents.create(name, file.readAll().toStdString());
    }
    choice.choose(copies.mid(0, 2));
}

} // namespace mathprog::ui
