<?xml version="1.0" encoding="UTF-8"?>
<knimeNode xmlns="http://knime.org/node/v4.1" icon="icons/SurrogateTest.png" type="Predictor">
  <name>Surrogate Test</name>
  <shortDescription>Tells which links are more than chance.</shortDescription>
  <fullDescription>
    <intro>
      <p>The last of three steps. For each link it makes many <i>surrogates</i>, data like yours but without
      that link, and counts how often they give a value as large as yours. The p-values are then corrected for
      the number of links tested.</p>
      <p>Read the column <tt>significant</tt> of the <i>Edges</i>. With calcium traces, trust the links that
      are also <tt>robust</tt>: their evidence is greater than in the recording played backwards. A link means
      that the source helps to predict the target. A signal that you did not record, and that drives both, can
      cause one.</p>
      <p>The same seed gives the same tables, here and on the command line.</p>
    </intro>
  </fullDescription>
  <ports>
    <inPort index="0" name="Measures">
      From Block Measures. It carries the model and the traces.
    </inPort>
    <outPort index="0" name="Edges">
      A row for each measure, source, target and band. <tt>threshold</tt> and <tt>p_value</tt> are
      uncorrected; <tt>q_value</tt> and <tt>significant</tt> are corrected.
    </outPort>
    <outPort index="1" name="Spectra">
      The value, the threshold and the uncorrected p-value at each frequency.
    </outPort>
    <outPort index="2" name="Network">
      The significant links, or the figure chosen on the Outputs tab.
    </outPort>
    <outPort index="3" name="Result">
      For Report Writer. Its view gives the answer in words and all the figures.
    </outPort>
    <outPort index="4" name="Further table">
      The table chosen on the Outputs tab. By default, the time-domain value of each measure that has one.
    </outPort>
  </ports>
  <keywords>
    <keyword>BlockGC</keyword>
    <keyword>granger</keyword>
    <keyword>causality</keyword>
    <keyword>significance</keyword>
    <keyword>bootstrap</keyword>
    <keyword>network</keyword>
  </keywords>
</knimeNode>
