<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.cutcell_lab.CutCellLab</id>
  <name>Cut Cell Lab</name>
  <summary>See the small cell problem of cut cell meshes, and its cures</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <description>
    <p>
      When a mesh has a tiny cut cell, explicit time stepping for linear advection blows up. Cut Cell
      Lab shows why, and how Domain-of-Dependence stabilization and its rivals cure that. It has
      lessons for the lecture hall, and exports frames and videos for slides.
    </p>
  </description>
  <launchable type="desktop-id">cutcell-lab.desktop</launchable>
  <provides>
    <binary>cutcell-lab</binary>
    <mediatype>application/x-cutcell-lab</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
