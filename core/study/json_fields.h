#pragma once
// Settings as JSON, for study files and regulators' files.

#include "core/input/setting.h"

#include <QJsonArray>
#include <QJsonObject>
#include <map>

namespace beplan {

/// An object in a file, with the way to it, so that a fault can be named.
class JsonFields {
public:
    /// `file` is the field that is blamed for a fault.
    JsonFields(QJsonObject fields, Field file);

    /// Throws InputError unless `holds`.
    void require(std::string_view key, bool holds) const;
    /// Throws InputError for the first key, here or in a child, that has not been asked for. A mistyped key would take
    /// its default unnoticed, and saving would erase it.
    void requireAllKeysKnown() const;

    [[nodiscard]] bool has(std::string_view key) const { return !(*this)[key].isUndefined(); }
    [[nodiscard]] QJsonValue operator[](std::string_view key) const;

    /// These throw unless the key holds an object, or a list of them.
    [[nodiscard]] JsonFields child(std::string_view key) const;
    [[nodiscard]] std::vector<JsonFields> children(std::string_view key) const;

    /// Empty if the key is missing.
    [[nodiscard]] std::vector<JsonFields> childrenIfAny(std::string_view key) const;
    [[nodiscard]] QString text(std::string_view key) const;
    /// The value at `key`, which must be of this type.
    [[nodiscard]] SettingValue value(std::string_view key, const SettingType& type, Quantity quantity) const;

    /// A key that is missing leaves its setting as it is. Values are not checked against their limits.
    template <class Owner>
    void read(const Settings<Owner>& settings, Owner& owner) const {
        for (const Setting<Owner>& setting : settings) {
            const std::string_view key = setting.field.key;
            if (setting.placement == Placement::OptionOnly || !setting.appliesTo(owner) || !has(key))
                continue;
            const SettingValue found = value(key, setting, setting.quantity);
            try {
                setting.set(owner, found);
            } catch (const InputError&) {
                require(key, false);
            }
        }
    }

private:
    /// For each object that has been opened, by its path, the keys that nobody has asked for.
    using Unread = std::map<std::string, QStringList>;

    JsonFields(QJsonObject fields, const JsonFields& parent, std::string path);

    QJsonObject object_;
    Field file_;
    std::string path_;
    std::shared_ptr<Unread> unread_;
};

void insert(QJsonObject& object, std::string_view key, const SettingValue& value);

template <class Owner>
QJsonObject toJson(const Settings<Owner>& settings, const Owner& owner) {
    QJsonObject object;
    for (const Setting<Owner>& setting : settings)
        if (setting.placement != Placement::OptionOnly && setting.appliesTo(owner))
            insert(object, setting.field.key, setting.get(owner));
    return object;
}

template <class Owner, class Owners>
QJsonArray listToJson(const Settings<Owner>& settings, const Owners& owners) {
    QJsonArray items;
    for (const auto& owner : owners)
        items.append(toJson<Owner>(settings, owner));
    return items;
}

/// The bytes of a file of at most `most`. Throws InputError(field).
QByteArray readFile(const QString& path, qint64 most, Field field);
/// Throws InputError(field), with the line, unless it is JSON.
QJsonObject parseJson(const QByteArray& bytes, Field field);

} // namespace beplan
