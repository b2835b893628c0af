<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="tests" point="org.eclipse.core.runtime.applications">
    <application><run class="org.peptigraph.knime.driver.TestApplication"/></application>
  </extension>
  <extension id="save" point="org.eclipse.core.runtime.applications">
    <application><run class="org.peptigraph.knime.driver.SaveApplication"/></application>
  </extension>
  <extension id="time" point="org.eclipse.core.runtime.applications">
    <application><run class="org.peptigraph.knime.driver.TimeApplication"/></application>
  </extension>
</plugin>
