#include "ui/features/welcome/story.h"

#include <QFile>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace mathprog::ui {
namespace {

/// As wide as the English, which fits the editor of a small window.
constexpr int storyWidth = 58;

QByteArray resourceBytes(const QString& name) {
    QFile file(":/" + name);
    return file.open(QIODevice::ReadOnly | QIODevice::Text) ? file.readAll() : QByteArray();
}

QStringList wrappedComment(const QString& start, const QString& paragraph) {
    QStringList lines = {start};
    for (const QString& word : paragraph.split(' ')) {
        if (lines.last() != start && lines.last().size() + word.size() >= storyWidth)
            lines << start;
        lines.last().append(' ').append(word);
    }
    return lines;
}

/// A paragraph is a run of comment lines, up to an empty one or the next "Try:". A remark follows a statement.
QString retold(const QLocale& language, const QString& resource, QStringList& untold) {
    static const QRegularExpression comment(R"(^((?:[^#"']|"[^"]*"|'[^']*')*#) (.+)$)");
    const QJsonObject translations =
        QJsonDocument::fromJson(resourceBytes("stories/" + language.name().section('_', 0, 0) + ".json")).object();
    const QStringList lines = QString::fromUtf8(resourceBytes(resource)).split('\n');
    QStringList told;
    for (qsizetype at = 0; at < lines.size();) {
        const qsizetype first = at;
        const QRegularExpressionMatch parts = comment.match(lines[at++]);
        const QString start = parts.captured(1);
        const bool standsAlone = start.trimmed() == "#";
        QString english = parts.captured(2);
        while (standsAlone && at < lines.size() && lines[at].startsWith(start + ' ') &&
               !lines[at].startsWith(start + " Try:"))
            english += lines[at++].mid(start.size());
        // A statement that is commented out, for the user to put in.
        if (english.startsWith("s.t. "))
            english.clear();
        if (const QString words = translations[english].toString(); !words.isEmpty()) {
            told << (standsAlone ? wrappedComment(start, words) : QStringList(start + ' ' + words));
            continue;
        }
        told << lines.mid(first, at - first);
        if (!english.isEmpty())
            untold << english;
    }
    return told.join('\n');
}

} // namespace

std::string toldIn(const QLocale& language, const QString& resource) {
    QStringList untold;
    return retold(language, resource, untold).toStdString();
}

QStringList untoldIn(const QLocale& language, const QString& resource) {
    QStringList untold;
    retold(language, resource, untold);
    return untold;
}

} // namespace mathprog::ui
