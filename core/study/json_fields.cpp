#include "core/study/json_fields.h"

#include <QDir>
#include <QFile>
#include <QJsonDocument>

#include <cmath>

namespace beplan {
namespace {

constexpr qsizetype kLongestList = 1000;

QLatin1String latin(std::string_view key) {
    return QLatin1String(key.data(), static_cast<qsizetype>(key.size()));
}

} // namespace

JsonFields::JsonFields(QJsonObject fields, Field file)
    : object_(std::move(fields)), file_(file), unread_(std::make_shared<Unread>(Unread{{{}, object_.keys()}})) {}

JsonFields::JsonFields(QJsonObject fields, const JsonFields& parent, std::string path)
    : object_(std::move(fields)), file_(parent.file_), path_(parent.path_ + std::move(path) + '.'),
      unread_(parent.unread_) {
    unread_->try_emplace(path_, object_.keys());
}

void JsonFields::requireAllKeysKnown() const {
    for (const auto& [path, keys] : *unread_)
        if (!keys.isEmpty())
            throw InputError(file_,
                             Message::tr("The file has the field “%1”, which is not known or does not apply there. "
                                         "Correct its spelling or remove it; if a newer BEplan wrote it, update.")
                                 .with(path + keys.front().left(80).toStdString()));
}

void JsonFields::require(std::string_view key, bool holds) const {
    if (!holds)
        throw InputError(file_, Message::tr("The file is damaged: the field “%1” is missing or has a value that it "
                                            "cannot have. Correct it, or open a backup.")
                                    .with(path_ + std::string(key)));
}

QJsonValue JsonFields::operator[](std::string_view key) const {
    (*unread_)[path_].removeOne(latin(key));
    return object_.value(latin(key));
}

JsonFields JsonFields::child(std::string_view key) const {
    require(key, (*this)[key].isObject());
    return {(*this)[key].toObject(), *this, std::string(key)};
}

std::vector<JsonFields> JsonFields::children(std::string_view key) const {
    const QJsonArray items = (*this)[key].toArray();
    require(key, (*this)[key].isArray() && items.size() <= kLongestList);
    std::vector<JsonFields> found;
    for (const auto item : items) {
        const std::string at = std::string(key) + '[' + std::to_string(found.size()) + ']';
        require(at, item.isObject());
        found.push_back({item.toObject(), *this, at});
    }
    return found;
}

std::vector<JsonFields> JsonFields::childrenIfAny(std::string_view key) const {
    return has(key) ? children(key) : std::vector<JsonFields>();
}

QString JsonFields::text(std::string_view key) const {
    require(key, (*this)[key].isString());
    return (*this)[key].toString();
}

SettingValue JsonFields::value(std::string_view key, const SettingType& type, Quantity quantity) const {
    using Kind = SettingType::Kind;
    const QJsonValue json = (*this)[key];
    const auto number = [&](const QJsonValue& item) {
        const double found = item.toDouble();
        require(key, item.isDouble() && (quantity != Quantity::Whole ||
                                         (found == std::round(found) && type.wholeRange.contains(found))));
        return found;
    };
    if (json.isNull() && type.mayBeNone)
        return None{};
    if (type.kind == Kind::Number)
        return number(json);
    if (type.kind == Kind::Flag) {
        require(key, json.isBool());
        return json.toBool();
    }
    if (type.kind == Kind::Numbers) {
        const QJsonArray items = json.toArray();
        require(key, json.isArray() && items.size() <= kLongestList);
        std::vector<double> numbers;
        for (const auto item : items)
            numbers.push_back(number(item));
        return numbers;
    }
    std::string text = json.toString().toStdString();
    require(key, json.isString() && (type.kind == Kind::Text || std::ranges::count(type.names, text) > 0));
    return text;
}

void insert(QJsonObject& object, std::string_view key, const SettingValue& value) {
    std::visit(
        [&]<class Value>(const Value& held) {
            if constexpr (std::is_same_v<Value, None>) {
                object.insert(latin(key), QJsonValue::Null);
            } else if constexpr (std::is_same_v<Value, std::string>) {
                object.insert(latin(key), QString::fromStdString(held));
            } else if constexpr (std::is_same_v<Value, std::vector<double>>) {
                QJsonArray items;
                std::copy(held.begin(), held.end(), std::back_inserter(items));
                object.insert(latin(key), items);
            } else if constexpr (!std::is_same_v<Value, Unset>) {
                object.insert(latin(key), held);
            }
        },
        value);
}

QByteArray readFile(const QString& path, qint64 most, Field field) {
    QFile file(path);
    const std::string name = QDir::toNativeSeparators(path).toStdString();
    if (!file.open(QIODevice::ReadOnly))
        throw InputError(
            field, Message::tr("The file “%1” cannot be read (%2).").with(name, file.errorString().toStdString()));
    QByteArray bytes = file.read(std::min(file.size() > 0 ? file.size() : most, most) + 1);
    if (bytes.size() > most)
        throw InputError(field, Message::tr("“%1” is too large to be a file of BEplan's.").with(name));
    return bytes;
}

QJsonObject parseJson(const QByteArray& bytes, Field field) {
    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(bytes, &error);
    if (error.error != QJsonParseError::NoError)
        throw InputError(field, Message::tr("The file is damaged, or is none of BEplan's: its JSON breaks off in line "
                                            "%1 (%2). Open a backup.")
                                    .with(static_cast<int>(bytes.left(error.offset).count('\n')) + 1,
                                          error.errorString().toStdString()));
    return document.object();
}

} // namespace beplan
