#include "core/document/text.h"
#include "core/document/typed_number.h"
#include "tests/support/testing.h"

using namespace beplan;

class TypedNumberTest : public QObject {
    Q_OBJECT

    static QString read(const QString& text, Magnitude magnitude) {
        try {
            const std::optional<double> number = parseNumber(text, magnitude, Field::Cv);
            return number ? QString::number(*number, 'g', 12) : "no number";
        } catch (const InputError&) {
            return "asks";
        }
    }

private slots:
    void numbersAreReadAsTheyArePrinted() {
        for (const QLocale::Language language :
             {QLocale::English, QLocale::German, QLocale::Spanish, QLocale::French}) {
            const LanguageScope scope(language, nullptr);
            for (const qint64 price : {900, 1500, 15'000, 1'250'000})
                QCOMPARE(read(Text::count(price), Magnitude::Large), QString::number(price));
            QCOMPARE(read(Text::number(1.053), Magnitude::Small), "1.053");
        }
    }

    void whatHasTwoReadingsIsAskedAbout() {
        using enum Magnitude;
        for (const auto& [typed, magnitude, expected] : {std::tuple{"1.500", Large, "asks"},
                                                         {"1,053", Small, "asks"},
                                                         {"0,760", Small, "0.76"},
                                                         {"1,5", Large, "1.5"},
                                                         {"1.500,25", Large, "1500.25"},
                                                         {"1,500.25", Large, "1500.25"},
                                                         {"1 500", Large, "1500"},
                                                         {"1'500", Large, "1500"},
                                                         {"1.5000", Large, "1.5"},
                                                         {"1,50,0", Large, "no number"}})
            QCOMPARE(read(typed, magnitude), expected);
    }
};

BEPLAN_TEST(TypedNumberTest);
#include "typed_number_test.moc"
