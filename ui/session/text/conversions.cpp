#include "ui/session/text/conversions.h"

#include <QCoreApplication>

namespace mathprog::ui {

QString fromUtf8(std::string_view text) {
    return QString::fromUtf8(QByteArrayView(text));
}

QStringList fromUtf8(const std::vector<std::string>& texts) {
    QStringList list;
    for (const std::string& text : texts)
        list << fromUtf8(text);
    return list;
}

std::filesystem::path toPath(const QString& path) {
    return path.toStdU16String();
}

QString translated(const Message& message) {
    return fromUtf8(
        message.text([](const char* id) { return QCoreApplication::translate("Message", id).toStdString(); }));
}

QString sentence(const Message& message) {
    QString text = translated(message).trimmed();
    // A message that starts with an argument starts with the user's own text, whose case matters.
    if (!text.isEmpty() && message.id() && message.id()[0] != '%')
        text[0] = text[0].toUpper();
    return text.isEmpty() || QStringView(u".?!").contains(text.back()) ? text : text + '.';
}

std::string translateWord(const char* id) {
    return QCoreApplication::translate("Message", id).toStdString();
}

} // namespace mathprog::ui
