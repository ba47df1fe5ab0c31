<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.beplan.BEplan</id>
  <name>BEplan</name>
  <summary>Plan bioequivalence studies</summary>
  <summary xml:lang="de">Bioäquivalenzstudien planen</summary>
  <summary xml:lang="es">Planifique estudios de bioequivalencia</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      BEplan compares fixed, reference-scaled and two-stage designs by their power, sample size and type I error.
      It computes these by numerical integration, so the charts follow the form as you type, and it writes figures
      and text for the protocol.
    </p>
  </description>
  <launchable type="desktop-id">beplan.desktop</launchable>
  <provides>
    <binary>beplan</binary>
    <binary>beplan-cli</binary>
    <mediatype>application/x-beplan</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="2.0.0" date="2027-01-02"/>
    <release version="1.1.0" date="2026-12-25"/>
    <release version="1.0.0" date="2026-12-25"/>
  </releases>
</component>
