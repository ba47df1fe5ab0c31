#include "ui/export/office_package.h"

#include "ui/charts/plain_text.h"

namespace beplan::ui {

namespace {

QByteArray relationshipsPart(const QString& content) {
    return xmlPart("Relationships", R"( xmlns="http://schemas.openxmlformats.org/package/2006/relationships")",
                   content);
}

} // namespace

QByteArray xmlPart(const QString& root, const QString& namespaces, const QString& content) {
    return (R"(<?xml version="1.0" encoding="UTF-8" standalone="yes"?><)" + root + namespaces + u'>' + content + "</" +
            root + u'>')
        .toUtf8();
}

QString relationship(const QString& id, const QString& type, const QString& target) {
    return QStringLiteral(
               R"(<Relationship Id="%1" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/%2" Target="%3"/>)")
        .arg(id, type, target);
}

void OfficePackage::addPart(const QString& path, const QString& type, const QByteArray& xml, const QString& links) {
    entries_.push_back({path.toUtf8(), xml});
    types_ += QStringLiteral(
                  R"(<Override PartName="/%1" ContentType="application/vnd.openxmlformats-officedocument.%2+xml"/>)")
                  .arg(path, type);
    if (!links.isEmpty())
        entries_.push_back({(path.section(u'/', 0, -2) + "/_rels/" + path.section(u'/', -1) + ".rels").toUtf8(),
                            relationshipsPart(links)});
}

void OfficePackage::addMedium(const QString& path, const QByteArray& content) {
    entries_.push_back({path.toUtf8(), content});
}

QByteArray OfficePackage::zipped(const QString& mainPart, const QString& title) const {
    const QString types =
        R"(<Default Extension="png" ContentType="image/png"/>)"
        R"(<Default Extension="svg" ContentType="image/svg+xml"/>)"
        R"(<Default Extension="xml" ContentType="application/xml"/>)"
        R"(<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>)"
        R"(<Override PartName="/docProps/core.xml" )"
        R"(ContentType="application/vnd.openxmlformats-package.core-properties+xml"/>)" +
        types_;
    const QString roots =
        relationship("document", "officeDocument", mainPart) +
        R"(<Relationship Id="properties" Target="docProps/core.xml" )"
        R"(Type="http://schemas.openxmlformats.org/package/2006/relationships/metadata/core-properties"/>)";
    // Programs that guess a file's type look for these two at its start.
    std::vector<ZipEntry> all{
        {"[Content_Types].xml",
         xmlPart("Types", R"( xmlns="http://schemas.openxmlformats.org/package/2006/content-types")", types)},
        {"_rels/.rels", relationshipsPart(roots)}};
    all.insert(all.end(), entries_.begin(), entries_.end());
    all.push_back({"docProps/core.xml",
                   xmlPart("cp:coreProperties",
                           R"( xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties")"
                           R"( xmlns:dc="http://purl.org/dc/elements/1.1/")",
                           "<dc:title>" + escapeMarkup(title) + "</dc:title>")});
    return zipArchive(all);
}

} // namespace beplan::ui
