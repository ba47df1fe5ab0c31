#pragma once
// How the types of a study's members appear as settings.

#include "core/input/setting.h"
#include "core/study/names.h"

#include <QString>

namespace beplan {

template <>
struct Codec<QString> : Codec<std::string> {
    static SettingValue write(const QString& value) { return value.toStdString(); }
    static QString read(const SettingValue& value, Field /*field*/) {
        return QString::fromStdString(std::get<std::string>(value));
    }
};

template <>
struct Codec<Layout> : Codec<std::string> {
    static SettingValue write(const Layout& layout) { return layout.name(); }
    static Layout read(const SettingValue& value, Field /*field*/) {
        return Layout::parse(std::get<std::string>(value));
    }
};

template <class Number>
struct Codec<std::vector<Number>> {
    static SettingType type() { return {SettingType::Kind::Numbers}; }
    static SettingValue write(const std::vector<Number>& values) {
        return std::vector<double>(values.begin(), values.end());
    }
    static std::vector<Number> read(const SettingValue& value, Field field) {
        std::vector<Number> values;
        for (const double number : std::get<std::vector<double>>(value))
            values.push_back(Codec<Number>::read(number, field));
        return values;
    }
};

/// Names, with semicolons between them.
template <>
struct Codec<std::vector<std::string>> : Codec<std::string> {
    static SettingValue write(const std::vector<std::string>& names) {
        std::string text;
        for (const std::string& name : names)
            text += (text.empty() ? "" : "; ") + name;
        return text;
    }
    static std::vector<std::string> read(const SettingValue& value, Field /*field*/) {
        std::vector<std::string> names;
        for (const QString& name : QString::fromStdString(std::get<std::string>(value)).split(u';'))
            if (!name.trimmed().isEmpty())
                names.push_back(name.trimmed().toStdString());
        return names;
    }
};

/// A lower limit alone stands for itself and its reciprocal.
template <>
struct Codec<Limits> : Codec<std::vector<double>> {
    static SettingValue write(Limits limits) { return std::vector{limits.lower, limits.upper}; }
    static Limits read(const SettingValue& value, Field field) {
        const auto& ends = std::get<std::vector<double>>(value);
        if (ends.size() == 1 && ends[0] > 0 && ends[0] < 1)
            return {ends[0], 1 / ends[0]};
        if (ends.size() != 2)
            throw InputError(field, Message::tr("Give the lower and the upper limit, such as 80% and 125%."));
        return {ends[0], ends[1]};
    }
};

template <>
struct Codec<Interval> : Codec<std::vector<double>> {
    static SettingValue write(Interval range) { return std::vector{range.lower, range.upper}; }
    static Interval read(const SettingValue& value, Field field) {
        const auto& ends = std::get<std::vector<double>>(value);
        if (ends.size() != 2)
            throw InputError(field, Message::tr("Give the lower and the upper end, such as 0.5 and 2."));
        return {ends[0], ends[1]};
    }
};

template <>
struct Codec<CombinationWeights> : Codec<std::vector<double>> {
    static SettingValue write(const CombinationWeights& weights) {
        return weights.second ? std::vector{weights.first, *weights.second} : std::vector{weights.first};
    }
    static CombinationWeights read(const SettingValue& value, Field field) {
        const auto& weights = std::get<std::vector<double>>(value);
        if (weights.empty() || weights.size() > 2)
            throw InputError(field, Message::tr("Give one weight for the standard test, or two for the maximum test."));
        return {weights[0], weights.size() == 2 ? std::optional(weights[1]) : std::nullopt};
    }
};

} // namespace beplan
