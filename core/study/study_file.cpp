#include "core/study/study_file.h"

#include "core/design/checks.h"
#include "core/document/atomic_file.h"
#include "core/document/text.h"
#include "core/study/study_fields.h"

#include <QDir>
#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace beplan {
namespace {

constexpr const char* kFormatName = "beplan-study";

template <class Value>
constexpr bool kIsOptional = requires(Value value) {
    value.has_value();
};
template <class Value>
constexpr bool kIsList = requires {
    requires std::is_same_v<Value, std::vector<typename Value::value_type>>;
};

struct FieldWriter {
    QJsonObject object;

    template <class Value>
    void operator()(const char* key, Value& value) {
        object.insert(QLatin1String(key), encode(value));
    }
    static void require(const char* /*key*/, bool /*holds*/) {}

    template <class Value>
    static QJsonValue encode(Value& value) {
        if constexpr (std::is_same_v<Value, bool> || std::is_same_v<Value, double> || std::is_same_v<Value, QString>) {
            return value;
        } else if constexpr (std::is_integral_v<Value>) {
            return static_cast<qint64>(value);
        } else if constexpr (std::is_enum_v<Value>) {
            return QString::fromStdString(nameOf(value));
        } else if constexpr (std::is_same_v<Value, std::string>) {
            return QString::fromStdString(value);
        } else if constexpr (kIsOptional<Value>) {
            return value ? encode(*value) : QJsonValue();
        } else if constexpr (kIsList<Value>) {
            QJsonArray array;
            for (auto& item : value)
                array.append(encode(item));
            return array;
        } else {
            FieldWriter inner;
            listFields(inner, value);
            return inner.object;
        }
    }
};

void requireField(const std::string& path, bool holds) {
    if (!holds)
        throw InputError(Field::StudyFile, Message::tr("The study file is damaged: the field “%1” is missing or has a "
                                                       "value that it cannot have. Correct it, or open a backup.")
                                               .with(path));
}

struct FieldReader {
    QJsonObject object;
    std::string path;

    template <class Value>
    void operator()(const char* key, Value& value) const {
        decode(object.value(QLatin1String(key)), path + key, value);
    }
    void require(const char* key, bool holds) const { requireField(path + key, holds); }

    template <class Value>
    static void decode(const QJsonValue& json, const std::string& at, Value& value) {
        if constexpr (std::is_same_v<Value, bool>) {
            requireField(at, json.isBool());
            value = json.toBool();
        } else if constexpr (std::is_arithmetic_v<Value>) {
            const double number = json.toDouble();
            const double most = std::min(static_cast<double>(std::numeric_limits<Value>::max()), 0x1p53);
            requireField(at, json.isDouble() && (std::is_floating_point_v<Value> ||
                                                 (number == std::round(number) && number <= most &&
                                                  number >= (std::is_signed_v<Value> ? -most : 0))));
            value = static_cast<Value>(number);
        } else if constexpr (std::is_enum_v<Value>) {
            const std::optional<Value> named = valueNamed<Value>(json.toString().toStdString());
            requireField(at, named.has_value());
            value = named.value();
        } else if constexpr (std::is_same_v<Value, QString>) {
            requireField(at, json.isString());
            value = json.toString();
        } else if constexpr (std::is_same_v<Value, std::string>) {
            requireField(at, json.isString());
            value = json.toString().toStdString();
        } else if constexpr (kIsOptional<Value>) {
            value.reset();
            if (!json.isNull())
                decode(json, at, value.emplace());
        } else if constexpr (kIsList<Value>) {
            requireField(at, json.isArray() && json.toArray().size() <= 1000);
            value.clear();
            for (const auto item : json.toArray()) {
                const std::string index = at + '[' + std::to_string(value.size()) + ']';
                decode(item, index, value.emplace_back());
            }
        } else {
            requireField(at, json.isObject());
            FieldReader inner{json.toObject(), at + '.'};
            listFields(inner, value);
        }
    }
};

bool isSoundLayout(const Layout& layout) {
    if (std::ranges::count(namedLayouts(), layout, &NamedLayout::layout) > 0)
        return true;
    try {
        return Layout::parse(layout.joinedSequences()) == layout;
    } catch (const InputError&) {
        return false;
    }
}

/// What no form could have produced, and what the rest of the program therefore relies on.
void requireSoundness(const SavedStudy& saved) {
    const Study& study = saved.study;
    requireField("designs", !study.designs.empty() && study.designs.size() <= kMaxDesigns);
    requireField("display.design", saved.display.design < study.designs.size());
    for (const int least :
         {study.regulator.minSubjects, study.regulator.minSubjectsScaled, study.regulator.minReplicatedReference})
        requireField("regulator", least >= 0 && least <= kMaxFirstStage);
    for (std::size_t index = 0; index < study.designs.size(); ++index) {
        const std::string at = "designs[" + std::to_string(index) + "].";
        requireField(at + "style", Interval{0, 1000}.contains(study.designs[index].style.index));
        requireField(at + "plan.layout", isSoundLayout(study.designs[index].plan.layout));
    }
}

} // namespace

QByteArray encodeStudy(const SavedStudy& saved) {
    SavedStudy fields = saved;
    QJsonObject root = FieldWriter::encode(fields).toObject();
    root.insert("format", kFormatName);
    root.insert("format_version", kStudyFormatVersion);
    root.insert("program_version", programVersion());
    return QJsonDocument(root).toJson();
}

SavedStudy decodeStudy(const QByteArray& bytes) {
    QJsonParseError error{};
    const QJsonObject root = QJsonDocument::fromJson(bytes, &error).object();
    if (error.error != QJsonParseError::NoError)
        throw InputError(Field::StudyFile, Message::tr("The file is damaged, or is no study file: its JSON breaks off "
                                                       "in line %1 (%2). Open a backup.")
                                               .with(static_cast<int>(bytes.left(error.offset).count('\n')) + 1,
                                                     error.errorString().toStdString()));
    if (root.value("format") != kFormatName)
        throw InputError(Field::StudyFile,
                         Message::tr("This is not a BEplan study file; choose one that BEplan saved."));
    const int version = root.value("format_version").toInt();
    requireField("format_version", version >= 1);
    if (version > kStudyFormatVersion)
        throw InputError(Field::StudyFile, Message::tr("The file was saved by a newer BEplan, in format %1; this "
                                                       "version reads up to format %2. Update BEplan to open it.")
                                               .with(version, kStudyFormatVersion));
    SavedStudy saved;
    FieldReader reader{root};
    listFields(reader, saved);
    requireSoundness(saved);
    return saved;
}

SavedStudy loadStudy(const QString& path) {
    QFile file(path);
    const std::string name = QDir::toNativeSeparators(path).toStdString();
    if (!file.open(QIODevice::ReadOnly))
        throw InputError(
            Field::StudyFile,
            Message::tr("The study file “%1” cannot be read: %2.").with(name, file.errorString().toStdString()));
    const QByteArray bytes = file.read(kMaxStudyFileSize + 1);
    if (bytes.size() > kMaxStudyFileSize)
        throw InputError(Field::StudyFile, Message::tr("“%1” is too large to be a study file.").with(name));
    return decodeStudy(bytes);
}

void saveStudy(const SavedStudy& saved, const QString& path) {
    const QByteArray bytes = encodeStudy(saved);
    if (bytes.size() > kMaxStudyFileSize)
        throw InputError(Field::OutputFile, Message::tr("The study is too large to save; shorten its notes."));
    writeAtomically(path, bytes);
}

} // namespace beplan
