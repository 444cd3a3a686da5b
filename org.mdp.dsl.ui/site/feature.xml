<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.mdp.dsl.feature" label="MDP Workbench" version="@version@" provider-name="The .mdpm workbench">
  <description>Edit repair-shop models (.mdpm), solve them for the cheapest policy and read the report.</description>
  <license>@license@</license>
  <plugin id="org.mdp.dsl.ui" version="@version@" unpack="false"/>
</feature>
