#include "core/study/regulator_file.h"

#include "core/document/atomic_file.h"
#include "core/study/json_fields.h"
#include "core/study/regulator_settings.h"
#include "core/study/settings.h"

#include <QFileInfo>
#include <QJsonDocument>

namespace beplan {
namespace {

constexpr const char* kRegulatorFormat = "beplan-regulator";
constexpr qint64 kMaxRegulatorFileSize = 1 << 20;

} // namespace

Regulator loadRegulator(const QString& path) {
    const JsonFields fields(parseJson(readFile(path, kMaxRegulatorFileSize, Field::Regulator), Field::Regulator),
                            Field::Regulator);
    if (fields["format"] != kRegulatorFormat)
        throw InputError(Field::Regulator, Message::tr("This is not a regulator's file: its field “format” must be "
                                                       "“beplan-regulator”. Choose one that BEplan saved."));
    Regulator regulator{.name = QFileInfo(path).completeBaseName().toStdString()};
    fields.read(regulatorSettings(), regulator);
    fields.requireAllKeysKnown();

    check(regulator);
    if (const Regulator* known = catalogued(regulator.id); known != nullptr && *known == regulator)
        return regulator;
    regulator.confirmation = Confirmation::Own;
    regulator.id = keyOf(QString::fromStdString(regulator.name));
    if (catalogued(regulator.id) != nullptr || regulator.id == "all")
        regulator.id += "_own";
    return regulator;
}

void saveRegulator(const Regulator& regulator, const QString& path) {
    check(regulator);
    QJsonObject root = toJson(regulatorSettings(), regulator);
    root.insert("format", kRegulatorFormat);
    writeAtomically(path, QJsonDocument(root).toJson());
}

} // namespace beplan
