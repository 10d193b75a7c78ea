<?xml version="1.0" encoding="UTF-8"?>
<knimeNode xmlns="http://knime.org/node/v4.1" icon="icons/ReportWriter.png" type="Sink">
  <name>Report Writer</name>
  <shortDescription>Saves a test's report as one HTML file.</shortDescription>
  <fullDescription>
    <intro>
      <p>Writes a page that starts with the answer in words and goes on with the warnings, the figures, and a
      methods paragraph with citations for your paper. It needs no other file and no network.</p>
    </intro>
  </fullDescription>
  <ports>
    <inPort index="0" name="Result">
      From Surrogate Test, or from Group Summary for the report of a study.
    </inPort>
  </ports>
  <keywords>
    <keyword>BlockGC</keyword>
    <keyword>granger</keyword>
    <keyword>html</keyword>
    <keyword>figures</keyword>
    <keyword>svg</keyword>
  </keywords>
</knimeNode>
