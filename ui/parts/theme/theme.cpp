#include "ui/parts/theme/theme.h"

#include "engine/system/desktop.h"
#include "ui/parts/actions/actions.h"
#include "ui/parts/icons/outline_icon.h"
#include "ui/parts/theme/literal_font.h"
#include "ui/parts/theme/type_scale.h"
#include "ui/session/settings/settings.h"

#include <QActionGroup>
#include <QApplication>
#include <QFile>
#include <QFontDatabase>
#include <QProcess>
#include <QProxyStyle>

namespace mathprog::ui {
namespace {

constexpr const char* themeKey = "view/theme";
constexpr const char* textFamily = "Inter";
constexpr const char* codeFamily = "JetBrains Mono";

/// Fusion looks the same on every system. The menu bar's Alt keys work, but are not underlined.
class QuietStyle : public QProxyStyle {
public:
    QuietStyle() : QProxyStyle("Fusion") {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override {
        if (hint == SH_UnderlineShortcut)
            return qobject_cast<const QMenu*>(widget) != nullptr;
        return QProxyStyle::styleHint(hint, option, widget, data);
    }
};

/// What the system's settings, the platform's own palette and GTK's variable say.
Scheme platformScheme() {
    if (const DesktopLook look = desktopLook(); look != DesktopLook::Unknown)
        return look == DesktopLook::Light  ? Scheme::Light
               : look == DesktopLook::Dark ? Scheme::Dark
                                           : Scheme::HighContrast;
    const QString gtkTheme = qEnvironmentVariable("GTK_THEME");
    if (gtkTheme.contains("HighContrast"))
        return Scheme::HighContrast;
    // Read once, since our own palette takes its place.
    static const bool darkPalette = QApplication::palette().window().color().lightness() < 128;
    return darkPalette || gtkTheme.contains("dark", Qt::CaseInsensitive) ? Scheme::Dark : Scheme::Light;
}

QFont preferredFont(const QString& family, QFontDatabase::SystemFont fallback, double points) {
    QFont font = QFontDatabase::systemFont(fallback);
    if (QFontDatabase::hasFamily(family))
        font = QFont(family);
    font.setPointSizeF(points);
    return font;
}

} // namespace

Theme::Theme(Settings& settings, Actions& actions)
    : settings_(settings), menu_(tr("&Theme")), system_(platformScheme()), scheme_(wantedScheme()) {
    QApplication::setStyle(new QuietStyle);
    dropLigatures(textFamily);
    dropLigatures(codeFamily);
    QApplication::setFont(literalFont(preferredFont(textFamily, QFontDatabase::GeneralFont, normalPointSize())));
    // Before any other receiver, so that they all see the new style.
    follow(this, [this] { apply(); });
    addChoices(actions);
    askDesktop();
    connect(qApp, &QGuiApplication::applicationStateChanged, this, [this](Qt::ApplicationState state) {
        if (state == Qt::ApplicationActive)
            askDesktop();
    });
}

void Theme::addChoices(Actions& actions) {
    auto* group = new QActionGroup(this);
    const auto addChoice = [&](const QString& name, const QString& text) {
        QAction* action = menu_.addAction(text, this, [this, name] {
            settings_.setValue(themeKey, name);
            refresh();
        });
        action->setObjectName("view.theme." + name);
        action->setCheckable(true);
        action->setChecked(settings_.value(themeKey, "system") == name);
        group->addAction(action);
    };
    addChoice("system", tr("Follow the &System"));
    addChoice("light", tr("&Light"));
    addChoice("dark", tr("&Dark"));
    addChoice("high-contrast", tr("&High Contrast"));
    actions.addSubmenu({Menu::View, 90}, &menu_);
}

// GNOME keeps its dark preference in a setting that Qt 6.4 does not read.
void Theme::askDesktop() {
    if (desktopLook() != DesktopLook::Unknown) {
        system_ = platformScheme();
        return refresh();
    }
    if (!qEnvironmentVariable("XDG_CURRENT_DESKTOP").contains("GNOME"))
        return;
    auto* query = new QProcess(this);
    connect(query, &QProcess::errorOccurred, query, &QObject::deleteLater);
    connect(query, &QProcess::finished, query, &QObject::deleteLater);
    connect(query, &QProcess::readyReadStandardOutput, this, [this, query] {
        system_ = query->readAllStandardOutput().contains("prefer-dark") ? Scheme::Dark : platformScheme();
        refresh();
    });
    query->start("gsettings", {"get", "org.gnome.desktop.interface", "color-scheme"});
}

Scheme Theme::wantedScheme() const {
    const QMap<QString, Scheme> named = {
        {"light", Scheme::Light}, {"dark", Scheme::Dark}, {"high-contrast", Scheme::HighContrast}};
    return named.value(settings_.value(themeKey).toString(), system_);
}

void Theme::refresh() {
    if (wantedScheme() == scheme_)
        return;
    scheme_ = wantedScheme();
    emit changed();
}

void Theme::apply() {
    QFile file(":/themes/studio.qss");
    QString sheet = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    sheet.replace("@tick", scheme_ == Scheme::Light ? ":/icons/tick-white.svg" : ":/icons/tick.svg");
    sheet.replace("@headlineSize", QString("%1pt").arg(scaledWithType(15)));
    sheet.replace("@titleSize", QString("%1pt").arg(scaledWithType(22)));
    QApplication::setPalette(palette());
    const QFont font = QApplication::font();
    qApp->setStyleSheet(withColours(sheet, scheme_));
    // A new style brings back the fonts that Windows has for menus and lists.
    if (QApplication::font("QMenu") != font)
        QApplication::setFont(font);
}

QPalette Theme::palette() const {
    QPalette palette(colour(Role::Surface), colour(Role::Window));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::HighlightedText}) {
        palette.setColor(role, colour(Role::Text));
        palette.setColor(QPalette::Disabled, role, colour(Role::Edge));
    }
    palette.setColor(QPalette::Base, colour(Role::Surface));
    palette.setColor(QPalette::AlternateBase, colour(Role::Raised));
    palette.setColor(QPalette::Highlight, colour(Role::Selection));
    palette.setColor(QPalette::PlaceholderText, colour(Role::Faint));
    palette.setColor(QPalette::Link, colour(Role::Accent));
    return palette;
}

QIcon Theme::icon(const QString& name, Role role) const {
    return outlineIcon(name, colour(role));
}

QFont Theme::codeFont() {
    QFont font = preferredFont(codeFamily, QFontDatabase::FixedFont, QApplication::font().pointSizeF());
    // A ligature for `<=` would not look like what has to be typed.
    font.setStyleStrategy(QFont::PreferNoShaping);
    return font;
}

void Theme::follow(const QObject* receiver, const std::function<void()>& restyle) const {
    connect(this, &Theme::changed, receiver, restyle);
    restyle();
}

} // namespace mathprog::ui
