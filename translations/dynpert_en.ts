<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
  <extra-origin>The plural forms of the English sources.</extra-origin>
  <context>
    <name>dynpert::ui::ActivityForm</name>
    <message numerus="yes">
      <source>%Ln activities are selected. Give them a team here, or edit them together in the Activities table.</source>
      <translation>
        <numerusform>%Ln activity is selected. Give it a team here, or edit it in the Activities table.</numerusform>
        <numerusform>%Ln activities are selected. Give them a team here, or edit them together in the Activities table.</numerusform>
      </translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ArcView</name>
    <message numerus="yes">
      <source>%Ln cuts</source>
      <translation>
        <numerusform>%Ln cut</numerusform>
        <numerusform>%Ln cuts</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%Ln of the cuts</source>
      <translation>
        <numerusform>%Ln of the cuts</numerusform>
        <numerusform>%Ln of the cuts</numerusform>
      </translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::EntryEditor</name>
    <message numerus="yes">
      <source>Edit “%1” of %Ln activities</source>
      <translation>
        <numerusform>Edit “%1” of %Ln activity</numerusform>
        <numerusform>Edit “%1” of %Ln activities</numerusform>
      </translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::EntryTable</name>
    <message numerus="yes">
      <source>Delete %Ln activities</source>
      <translation>
        <numerusform>Delete %Ln activity</numerusform>
        <numerusform>Delete %Ln activities</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>What you type goes to all %Ln selected rows.</source>
      <translation>
        <numerusform>What you type goes to the selected row.</numerusform>
        <numerusform>What you type goes to all %Ln selected rows.</numerusform>
      </translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::ProblemsList</name>
    <message numerus="yes">
      <source>And %Ln more.</source>
      <translation>
        <numerusform>And %Ln more.</numerusform>
        <numerusform>And %Ln more.</numerusform>
      </translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::StatesView</name>
    <message numerus="yes">
      <source>%Ln states</source>
      <translation>
        <numerusform>%Ln state</numerusform>
        <numerusform>%Ln states</numerusform>
      </translation>
    </message>
  </context>
  <context>
    <name>dynpert::ui::TablePaster</name>
    <message numerus="yes">
      <source>Pasted %Ln rows.</source>
      <translation>
        <numerusform>Pasted %Ln row.</numerusform>
        <numerusform>Pasted %Ln rows.</numerusform>
      </translation>
    </message>
  </context>
</TS>
