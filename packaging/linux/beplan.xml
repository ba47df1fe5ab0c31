<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-beplan">
    <comment>BEplan study</comment>
    <comment xml:lang="de">BEplan-Studie</comment>
    <comment xml:lang="es">Estudio de BEplan</comment>
    <sub-class-of type="application/json"/>
    <icon name="beplan"/>
    <glob pattern="*.beplan"/>
  </mime-type>
</mime-info>
