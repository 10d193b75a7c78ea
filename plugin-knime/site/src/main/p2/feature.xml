<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.blockgc.knime" label="BlockGC nodes for KNIME" version="@VERSION@" provider-name="BlockGC">
  <description>Which groups of signals drive which, at what frequencies, and how sure that is: Granger causality between blocks of time series.</description>
  <license>@LICENSE@</license>
  <requires>
    <import plugin="org.knime.core" version="5.2.0" match="compatible"/>
    <import plugin="org.knime.workbench.repository" version="5.2.0" match="compatible"/>
  </requires>
  <plugin id="org.blockgc.knime" version="@VERSION@" unpack="false"/>
</feature>
