<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-pivotlab">
    <comment>PivotLab worksheet</comment>
    <sub-class-of type="application/json"/>
    <icon name="pivotlab"/>
    <glob pattern="*.pivot"/>
  </mime-type>
</mime-info>
