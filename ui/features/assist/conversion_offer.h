#pragma once

#include "ui/parts/widgets/notice_bar.h"

namespace mathprog::ui {

class Actions;
class Documents;
class ProblemList;

/// Offers to convert the text in front, while it is a problem in a textbook's or LINDO's notation.
class ConversionOffer : public NoticeBar {
    Q_OBJECT

public:
    ConversionOffer(const ProblemList& problems, const Documents& documents, const Actions& actions);
};

} // namespace mathprog::ui
