#include "ui/features/assist/conversion_offer.h"

#include "ui/parts/actions/actions.h"
#include "ui/parts/documents/documents.h"
#include "ui/parts/live_check/problem_list.h"

namespace mathprog::ui {

ConversionOffer::ConversionOffer(const ProblemList& problems, const Documents& documents, const Actions& actions)
    : NoticeBar("conversionOffer") {
    setProperty("look", "offer");
    QAction* convert = actions["model.convert"];
    addButton(tr("Convert"), convert)->setProperty("look", "primary");
    const auto refresh = [this, &problems, &documents, convert] {
        const auto convertsFront = [&](const Finding& one) {
            return one.repair && one.repair->converts && one.repair->place.isIn(*documents.current());
        };
        if (documents.current() && std::ranges::any_of(problems.all(), convertsFront))
            say(tr("This looks like a problem from a textbook or LINDO. %1 converts it to MathProg.")
                    .arg(convert->shortcut().toString(QKeySequence::NativeText)));
        else
            hide();
    };
    connect(&problems, &ProblemList::changed, this, refresh);
    connect(&documents, &Documents::stateChanged, this, refresh);
}

} // namespace mathprog::ui
