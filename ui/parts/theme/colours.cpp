#include "ui/parts/theme/colours.h"

#include <QRegularExpression>

#include <array>

namespace mathprog::ui {
namespace {

struct RoleColours {
    Role role;
    const char* name;
    QRgb light;
    QRgb dark;
    QRgb highContrast;
};

constexpr auto roles = std::to_array<RoleColours>({
    {Role::Window, "window", 0xf4f5f7, 0x16191f, 0x000000},
    {Role::Surface, "surface", 0xffffff, 0x1d2129, 0x000000},
    {Role::Raised, "raised", 0xf7f8fa, 0x252a34, 0x141414},
    {Role::Border, "border", 0xd0d5dd, 0x3c4452, 0xffffff},
    {Role::Rule, "rule", 0xe3e6eb, 0x2e3440, 0x9a9a9a},
    {Role::Text, "text", 0x1d2433, 0xe4e7ec, 0xffffff},
    {Role::Muted, "muted", 0x4d5669, 0xb0b9c8, 0xe6e6e6},
    {Role::Faint, "faint", 0x5d677a, 0x9ca6b7, 0xb4b4b4},
    {Role::Edge, "edge", 0x838c9c, 0x737d8f, 0xb4b4b4},
    {Role::Accent, "accent", 0x1f5be0, 0x74a5ff, 0xffe600},
    {Role::OnAccent, "onAccent", 0xffffff, 0x0d1526, 0x000000},
    {Role::Selection, "selection", 0xdde6fb, 0x2a3b5e, 0x00368c},
    {Role::Band, "band", 0xeff4ff, 0x232c3e, 0x001d4d},
    {Role::Good, "good", 0x166534, 0x7ddc9f, 0x6bff8f},
    {Role::GoodGround, "goodGround", 0xdcf5e3, 0x1a3626, 0x002b0c},
    {Role::Warning, "warning", 0x854d0e, 0xf2c661, 0xffd24d},
    {Role::WarningGround, "warningGround", 0xfdf1cf, 0x3b3018, 0x332600},
    {Role::Bad, "bad", 0xb42318, 0xff9a90, 0xff9d9d},
    {Role::BadGround, "badGround", 0xfde4e1, 0x44211f, 0x3d0000},
    {Role::Keyword, "keyword", 0x5b3fd6, 0xb7abff, 0xcdc2ff},
    {Role::Number, "number", 0x0f6f7a, 0x62d3d8, 0x5cf4ff},
    {Role::String, "string", 0x147438, 0x8fd694, 0x8dff8d},
    {Role::Parameter, "parameter", 0x1b4fb8, 0x8fbcff, 0xa8d1ff},
    {Role::Variable, "variable", 0x9c1a9c, 0xf09df0, 0xff9dff},
});

} // namespace

QColor colourOf(Role role, Scheme scheme) {
    for (const RoleColours& colours : roles)
        if (colours.role == role)
            return QColor::fromRgb(scheme == Scheme::Light  ? colours.light
                                   : scheme == Scheme::Dark ? colours.dark
                                                            : colours.highContrast);
    return {};
}

QString withColours(QString sheet, Scheme scheme) {
    for (const RoleColours& colours : roles)
        sheet.replace(QRegularExpression(QString("@%1\\b").arg(colours.name)), colourOf(colours.role, scheme).name());
    return sheet;
}

} // namespace mathprog::ui
