<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>local.huewright.huewright</id>
  <name>Huewright</name>
  <summary>Choose, compare and check colours</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <description>
    <p>
      Huewright is a colour picker for designers. It shows one colour in many models, as wheels, disks and slices,
      with the edge of the gamut always in view.
    </p>
    <p>It also keeps palettes, checks contrast, builds harmonies and ramps, and takes colours from pictures.</p>
  </description>
  <launchable type="desktop-id">huewright.desktop</launchable>
  <provides>
    <binary>huewright</binary>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
