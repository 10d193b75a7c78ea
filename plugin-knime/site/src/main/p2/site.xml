<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.blockgc.knime" version="@VERSION@" url="features/org.blockgc.knime_@VERSION@.jar">
    <category name="blockgc"/>
  </feature>
  <category-def name="blockgc" label="BlockGC">
    <description>Granger causality between blocks of time series</description>
  </category-def>
</site>
