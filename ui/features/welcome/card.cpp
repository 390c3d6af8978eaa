#include "ui/features/welcome/card.h"

#include "ui/parts/widgets/plain_text.h"

#include <QLabel>
#include <QVBoxLayout>

namespace mathprog::ui {

Card::Card(const QString& title, QLabel* description, int margin, QWidget* picture) {
    setProperty("look", "card");
    setAccessibleName(title);
    setAccessibleDescription(description->text());
    setAutoDefault(true);
    setCursor(Qt::PointingHandCursor);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Minimum);
    QLabel* name = shrinkingLabel("strong");
    name->setText(title);
    auto* words = new QVBoxLayout;
    words->setContentsMargins(13, margin, 13, margin);
    words->setSpacing(margin / 3);
    words->addWidget(name);
    words->addWidget(description, 1, Qt::AlignTop);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(1, 1, 1, 1);
    layout->setSpacing(0);
    if (picture)
        layout->addWidget(picture);
    layout->addLayout(words, 1);
}

QSize Card::sizeHint() const {
    return layout()->sizeHint();
}

QSize Card::minimumSizeHint() const {
    return layout()->minimumSize();
}

} // namespace mathprog::ui
