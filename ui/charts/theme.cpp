#include "ui/charts/theme.h"

#include "ui/charts/app_style.h"

#include "ui/charts/symbols.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QStyle>
#include <QToolTip>

#include <array>

namespace beplan::ui {
namespace {

bool isDark(const QPalette& palette) {
    return palette.color(QPalette::Window).lightness() < palette.color(QPalette::WindowText).lightness();
}

QColor themed(QRgb light, QRgb dark) {
    return {isDark(QApplication::palette()) ? dark : light};
}

QPalette themePalette(bool dark) {
    struct Entry {
        QPalette::ColorRole role;
        QRgb light;
        QRgb dark;
    };
    static constexpr std::array<Entry, 20> kEntries{{
        {QPalette::Window, 0xf3f5f7, 0x25292f},
        {QPalette::WindowText, 0x1c2430, 0xe4e8ed},
        {QPalette::Base, 0xffffff, 0x1b1e23},
        {QPalette::AlternateBase, 0xf5f7fa, 0x22262c},
        {QPalette::Text, 0x1c2430, 0xe4e8ed},
        {QPalette::PlaceholderText, 0x5c6775, 0x9ea8b5},
        {QPalette::Button, 0xf6f8fa, 0x333941},
        {QPalette::ButtonText, 0x1c2430, 0xe4e8ed},
        {QPalette::BrightText, 0xffffff, 0xffffff},
        {QPalette::ToolTipBase, 0xffffff, 0x333941},
        {QPalette::ToolTipText, 0x1c2430, 0xe4e8ed},
        {QPalette::Highlight, 0x1668b0, 0x2f74b8},
        {QPalette::HighlightedText, 0xffffff, 0xffffff},
        {QPalette::Link, 0x0b62ad, 0x72b8f2},
        {QPalette::LinkVisited, 0x6a4aa5, 0xb9a5ee},
        {QPalette::Light, 0xffffff, 0x4a525d},
        {QPalette::Midlight, 0xe6eaee, 0x3c434c},
        {QPalette::Mid, 0xc8cfd7, 0x474f5a},
        {QPalette::Dark, 0xa3acb7, 0x15171b},
        {QPalette::Shadow, 0x707a86, 0x0b0c0e},
    }};
    QPalette palette;
    for (const Entry& entry : kEntries)
        palette.setColor(entry.role, QColor(dark ? entry.dark : entry.light));
    const QColor window = palette.color(QPalette::Window);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::PlaceholderText, QPalette::Highlight})
        palette.setColor(QPalette::Disabled, role, blend(palette.color(role), window, 0.55));
    palette.setColor(QPalette::Disabled, QPalette::Base, window);
    return palette;
}

class SeriesIconEngine : public QIconEngine {
public:
    explicit SeriesIconEngine(SeriesStyle series) : series_(series) {}

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override {
        ChartStyle style = ChartStyle::screen(QApplication::palette(), QApplication::font());
        style.font.setPixelSize(std::max(1, qRound(std::min(0.85 * rect.height(), 0.65 * rect.width()))));
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        if (mode == QIcon::Selected) {
            // A design's colour may be that of the selection, so the sample keeps its own ground.
            painter->setPen(Qt::NoPen);
            painter->setBrush(style.background);
            painter->drawRoundedRect(rect, 0.25 * style.em(), 0.25 * style.em());
        }
        painter->setOpacity(mode == QIcon::Disabled ? 0.4 : 1);
        drawCurveSample(*painter, rect, series_, CurveKind::Main, style);
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap picture(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        paint(&painter, picture.rect(), mode, state);
        painter.end();
        return picture;
    }

    [[nodiscard]] QIconEngine* clone() const override { return new SeriesIconEngine(series_); }

private:
    SeriesStyle series_;
};

} // namespace

void applyTheme(Theme theme) {
    static const bool desktopIsDark = isDark(QApplication::palette());
    if (dynamic_cast<AppStyle*>(QApplication::style()) == nullptr)
        QApplication::setStyle(new AppStyle);
    const QPalette palette = themePalette(theme == Theme::System ? desktopIsDark : theme == Theme::Dark);
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

ChartStyle ChartStyle::screen(const QPalette& palette, const QFont& font, double magnification) {
    ChartStyle style;
    style.background = palette.color(QPalette::Active, QPalette::Base);
    style.text = palette.color(QPalette::Active, QPalette::Text);
    style.muted = blend(style.text, style.background, 0.28);
    style.dark = isDark(palette);
    style.grid = blend(style.background, style.text, 0.1);
    style.font = font;
    style.font.setPixelSize(qRound(std::max(12, QFontInfo(font).pixelSize()) * magnification));
    return style;
}

ChartStyle ChartStyle::print(ColourMode mode) {
    QFont font(QStringList{"Arial", "Liberation Sans", "Helvetica"});
    font.setStyleHint(QFont::SansSerif);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    font.setPixelSize(11);
    return {Qt::white, Qt::black, QColor(0x404040), QColor(0xe6e6e6), font, false, mode};
}

QColor ChartStyle::colour(SeriesStyle series) const {
    static constexpr std::array<QRgb, 7> kLight{0x0072b2, 0xcc5500, 0x00875f, 0xb24c8c, 0x8f6c00, 0x5b4ba8, 0x4d5966};
    static constexpr std::array<QRgb, 7> kDark{0x56b4e9, 0xf5924a, 0x3cc9a0, 0xe59bc8, 0xe8d04a, 0xa99bf0, 0xb8c2cc};
    static constexpr std::array<QRgb, 3> kGrey{0x000000, 0x666666, 0x383838};
    const auto index = static_cast<std::size_t>(series.index);
    if (mode == ColourMode::Greyscale)
        return {kGrey[index % kGrey.size()]};
    return {(dark ? kDark : kLight)[index % kLight.size()]};
}

QColor ChartStyle::colour(Outcome outcome) const {
    // Passing is blue and failing orange; the first stage is the deeper shade. A replicate stage 2 is green and
    // purple.
    static constexpr std::array<QRgb, 7> kLight{0x0b66a3, 0xc8500a, 0x8b939c, 0x74bfe8, 0xf2b84b, 0x009e73, 0xe0a3c6};
    static constexpr std::array<QRgb, 7> kDark{0x2f86c8, 0xdd6a28, 0x8b939c, 0x94d0f2, 0xf2c060, 0x2fb88f, 0xe0a3c6};
    static constexpr std::array<QRgb, 7> kGrey{0x404040, 0x808080, 0xf2f2f2, 0xb4b4b4, 0xdcdcdc, 0x787878, 0xf2f2f2};
    const auto& colours = mode == ColourMode::Greyscale ? kGrey : dark ? kDark : kLight;
    return {colours[static_cast<std::size_t>(outcome)]};
}

QFont ChartStyle::scaledFont(double factor, QFont::Weight weight) const {
    QFont scaled = font;
    scaled.setPixelSize(std::max(1, qRound(factor * em())));
    scaled.setWeight(weight);
    return scaled;
}

QFont ChartStyle::slantedFont(double factor) const {
    QFont slanted = scaledFont(factor);
    slanted.setHintingPreference(QFont::PreferNoHinting);
    slanted.setStyleStrategy(QFont::NoSubpixelAntialias);
    return slanted;
}

ChartStyle ChartStyle::projected(QSizeF screen) const {
    ChartStyle large = *this;
    large.font.setPixelSize(std::max(12, qRound(std::min(screen.height() / 33, screen.width() / 50))));
    return large;
}

QColor inkOn(const QColor& ground) {
    const double brightness = 0.3 * ground.red() + 0.59 * ground.green() + 0.11 * ground.blue();
    return brightness < 125 ? Qt::white : Qt::black;
}

QColor blend(const QColor& from, const QColor& to, double share) {
    const auto mix = [share](int a, int b) { return qRound(a + share * (b - a)); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

QColor seriesColour(SeriesStyle series) {
    return ChartStyle{.dark = isDark(QApplication::palette())}.colour(series);
}

QIcon seriesIcon(SeriesStyle series) {
    return QIcon(new SeriesIconEngine(series));
}

QColor errorTextColour() {
    return themed(0xb3261e, 0xff958c);
}

QColor approvalColour() {
    return themed(0x087a4f, 0x5fd3a0);
}

QColor warningTextColour() {
    return themed(0x744a00, 0xf5cf7d);
}

QColor warningBackgroundColour() {
    return themed(0xfff4d9, 0x3b321c);
}

QColor mutedTextColour() {
    return QApplication::palette().color(QPalette::Active, QPalette::PlaceholderText);
}

} // namespace beplan::ui
