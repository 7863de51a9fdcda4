<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.dynpert.DynPERT</id>
  <name>DynPERT</name>
  <summary>Allocate resources to projects that queue for them</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      DynPERT is for repair shops, design offices and labs that run the same kind of project again and again. Draw
      or import the activities, and it tells how long a project takes and where the next person or the next dollar
      should go.
    </p>
    <p>
      It solves the network as a Markov chain, or simulates the real queues with their teams, kinds of project and
      rework, and optimises the staffing against your goals. It also forecasts when the projects under way will be
      done, and checks the model against your records.
    </p>
  </description>
  <launchable type="desktop-id">dynpert.desktop</launchable>
  <provides>
    <binary>dynpert</binary>
    <mediatype>application/x-dynpert</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
