<?xml version="1.0" encoding="UTF-8"?>
<knimeNode xmlns="http://knime.org/node/v4.1" icon="icons/Simulate.png" type="Source">
  <name>Simulate</name>
  <shortDescription>Simulates a recording whose links are known.</shortDescription>
  <fullDescription>
    <intro>
      <p>Makes traces from one of the example processes of the methods' papers, from simulated calcium
      imaging, or from the model at the input. Since the true links come with them, you can see what a setting
      does before you trust it on your own data.</p>
      <p>The same seed gives the same traces.</p>
    </intro>
  </fullDescription>
  <ports>
    <inPort index="0" name="Model (optional)">
      A model to simulate, with Gaussian noise, in place of the named system.
    </inPort>
    <outPort index="0" name="Traces">
      The columns <tt>trial</tt>, if there are several, and <tt>time</tt> in seconds, if the rate is known;
      then the channels.
    </outPort>
    <outPort index="1" name="Blocks">
      The block of each channel. Connect it to the second input of Fit VAR.
    </outPort>
    <outPort index="2" name="Truth">
      Which links are there.
    </outPort>
  </ports>
  <keywords>
    <keyword>BlockGC</keyword>
    <keyword>example</keyword>
    <keyword>synthetic</keyword>
    <keyword>granger</keyword>
  </keywords>
</knimeNode>
