#include "ui/features/lessons/picture/picture_sheet.h"

#include "ui/features/lessons/picture/picture_painters.h"
#include "ui/features/lessons/picture/region_words.h"

#include <QFontMetricsF>

namespace mathprog::ui {
namespace {

struct CaptionLine {
    QString text;
    QFont font;
    Role role = Role::Text;
    QRectF box;
};

constexpr int captionWrapping = Qt::TextWordWrap | Qt::TextDontClip;

} // namespace

LessonSheet captionedPicture(const std::shared_ptr<const RegionScene>& scene, const PictureLook& look,
                             const QString& sliceRemark) {
    constexpr std::size_t mostListed = 12;
    const double em = QFontMetricsF(look.font).height();
    const QSizeF picture = QSizeF(40, 30) * em;
    const RegionWords words(*scene);
    QFont plain = look.font;
    plain.setStyleStrategy(QFont::PreferNoShaping);
    QFont strong = plain;
    strong.setWeight(QFont::DemiBold);

    std::vector<CaptionLine> lines;
    double top = picture.height() + 1.5 * em;
    const auto add = [&](const QString& text, const QFont& font, Role role) {
        if (text.isEmpty())
            return;
        QRectF box(2 * em, top, picture.width() - 2 * em, 0);
        box.setHeight(QFontMetricsF(font).boundingRect(box, captionWrapping, text).height());
        lines.push_back({text, font, role, box});
        top = box.bottom() + 0.2 * em;
    };
    add(words.verdict(!sliceRemark.isEmpty()), strong, Role::Text);
    if (scene->request.chosen || scene->request.level || !scene->request.costs.empty())
        add(words.detail(), plain, Role::Text);
    add(sliceRemark, plain, Role::Text);
    if (scene->request.problem->rows.size() <= mostListed) {
        top += 0.5 * em;
        add(words.goal(), plain, Role::Muted);
        for (const Limit& limit : scene->region.limits)
            if (!limit.isBound)
                add(words.inFull(limit), plain, Role::Muted);
    }
    return {{picture.width() + 2 * em, top + em}, [=](QPainter& painter) {
                for (const CaptionLine& line : lines) {
                    painter.setFont(line.font);
                    painter.setPen(colourOf(line.role, look.scheme));
                    painter.drawText(line.box, captionWrapping, line.text);
                }
                painter.translate(em, em);
                paintRegion(painter, *scene, look, picture);
            }};
}

} // namespace mathprog::ui
