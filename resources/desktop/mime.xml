<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-gimp-palette">
    <comment>GIMP palette</comment>
    <sub-class-of type="text/plain"/>
    <magic><match type="string" offset="0:3" value="GIMP Palette"/></magic>
    <glob pattern="*.gpl"/>
  </mime-type>
  <mime-type type="application/x-adobe-swatch-exchange">
    <comment>Adobe Swatch Exchange palette</comment>
    <magic><match type="string" offset="0" value="ASEF"/></magic>
    <!-- Aseprite's sprites share the suffix, and should win it. -->
    <glob pattern="*.ase" weight="40"/>
  </mime-type>
  <mime-type type="application/x-photoshop-swatches">
    <comment>Photoshop swatches</comment>
    <glob pattern="*.aco"/>
  </mime-type>
  <mime-type type="application/x-adobe-colour-book">
    <comment>Adobe colour book</comment>
    <magic><match type="string" offset="0" value="8BCB"/></magic>
  </mime-type>
  <mime-type type="application/x-krita-palette">
    <comment>Krita palette</comment>
    <sub-class-of type="application/zip"/>
    <glob pattern="*.kpl"/>
  </mime-type>
  <mime-type type="application/x-procreate-swatches">
    <comment>Procreate palette</comment>
    <sub-class-of type="application/zip"/>
    <glob pattern="*.swatches"/>
  </mime-type>
  <mime-type type="application/x-jasc-palette">
    <comment>JASC palette</comment>
    <sub-class-of type="text/plain"/>
    <magic><match type="string" offset="0:3" value="JASC-PAL"/></magic>
  </mime-type>
</mime-info>
