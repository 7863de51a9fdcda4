<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-dynpert">
    <comment>DynPERT project</comment>
    <comment xml:lang="de">DynPERT-Projekt</comment>
    <comment xml:lang="fa">پروژهٔ DynPERT</comment>
    <sub-class-of type="application/json"/>
    <icon name="dynpert"/>
    <glob pattern="*.dynpert"/>
  </mime-type>
</mime-info>
