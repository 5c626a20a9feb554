<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-cutcell-lab">
    <comment>Cut Cell Lab scene or lecture</comment>
    <sub-class-of type="application/json"/>
    <icon name="cutcell-lab"/>
    <glob pattern="*.cutcell"/>
  </mime-type>
</mime-info>
