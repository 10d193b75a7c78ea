<?xml version="1.0" encoding="UTF-8"?>
<knimeNode xmlns="http://knime.org/node/v4.1" icon="icons/FitVar.png" type="Learner">
  <name>Fit VAR</name>
  <shortDescription>Fits a model that predicts each trace from the past of all of them.</shortDescription>
  <fullDescription>
    <intro>
      <p>The first of three steps. It prepares the traces and fits a vector autoregressive (VAR) model: each
      sample of each channel is predicted from the last few samples of all channels. The number of past
      samples is the model's <i>order</i>. If the past of one block helps to predict another, the first is
      said to drive the second.</p>
      <p>Group the channels into <i>blocks</i>, such as the cells of one region, to ask about the regions.
      Find Blocks groups cells that are active together.
      <b>For fluorescence, set the preset to calcium</b>: raw traces show links that are not there.</p>
      <p>The node checks the fit. A failed check raises its warning sign, and the <i>Notes</i> output
      says what to do. Go on with Block Measures.</p>
    </intro>
  </fullDescription>
  <ports>
    <inPort index="0" name="Traces">
      A row a sample and a column a channel, or a long table with a row for each cell and sample. A column
      of times, of type Date&amp;Time or Duration too, gives the rate. Columns of numbers or text can label
      trials and epochs.
    </inPort>
    <inPort index="1" name="Blocks (optional)">
      A row a channel, with its name and its block. Channels that it does not list are left out. Without this
      table or blocks in the dialog, each channel is a block of its own.
    </inPort>
    <inPort index="2" name="Neuropil (optional)">
      The fluorescence around each ROI, under the same column names as the traces, as Read Traces gives it for
      Suite2p. The calcium preset subtracts it.
    </inPort>
    <inPort index="3" name="Positions (optional)">
      The columns <tt>channel</tt>, <tt>x</tt> and <tt>y</tt>, as in the Channels of Read Traces. The network
      is then drawn where the cells are.
    </inPort>
    <outPort index="0" name="Model">
      The model, with the traces that Surrogate Test needs. Its view shows the order, the checks, the blocks
      and the figures.
    </outPort>
    <outPort index="1" name="Diagnostics">
      A row a check: whether it passed, and advice if it did not. The advice names settings as the
      command line does; <i>Notes</i> has it with their names in dialogs.
    </outPort>
    <outPort index="2" name="Order criteria">
      AIC, BIC and HQ for each order that was tried. The lowest value wins.
    </outPort>
    <outPort index="3" name="Coefficients">
      The weight of each source channel, at each lag, in the prediction of each target channel.
    </outPort>
    <dynOutPort insert-before="4" name="Blocks" group-identifier="Blocks">
      The block of each channel, whether it was given or found.
    </dynOutPort>
    <dynOutPort insert-before="4" name="Notes" group-identifier="Notes">
      The warnings and failed checks, and then what was left out or chosen, under the recording's name.
      Collect them with Loop End, since each round of a loop clears the warning sign.
    </dynOutPort>
  </ports>
  <keywords>
    <keyword>BlockGC</keyword>
    <keyword>granger</keyword>
    <keyword>causality</keyword>
    <keyword>autoregressive</keyword>
    <keyword>connectivity</keyword>
    <keyword>mvar</keyword>
  </keywords>
</knimeNode>
