<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.peptigraph.feature">
    <category name="org.peptigraph"/>
  </feature>
  <category-def name="org.peptigraph" label="Peptigraph">
    <description>Protein inference for shotgun proteomics.</description>
  </category-def>
</site>
