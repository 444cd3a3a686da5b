<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="workbench" label="MDP Workbench">
    <description>Tools for repair-shop models (.mdpm).</description>
  </category-def>
  <feature id="org.mdp.dsl.feature" version="0.0.0">
    <category name="workbench"/>
  </feature>
</site>
