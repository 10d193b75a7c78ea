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
      <b>For fluorescence, set the preset to calcium</b>: raw traces show links that are not there.</p>
      <p>The node checks the fit. A failed check raises its warning sign, and the <i>Diagnostics</i> output
      says what to do. Go on with Block Measures.</p>
    </intro>
  </fullDescription>
  <ports>
    <inPort index="0" name="Traces">
      A row a sample and a numeric column a channel. A column of times gives the rate, and a column of trials
      keeps lags from crossing between trials. Both are recognised by name, or chosen on the Columns tab.
    </inPort>
    <inPort index="1" name="Blocks (optional)">
      A row a channel, with its name and its block. Channels that it does not list are left out. Without this
      table or typed blocks, each channel is a block of its own.
    </inPort>
    <inPort index="2" name="Neuropil (optional)">
      The fluorescence around each ROI, under the same column names as the traces, as Read Traces gives it for
      Suite2p. The calcium preset subtracts it.
    </inPort>
    <outPort index="0" name="Model">
      The model, with the traces that Surrogate Test needs. Its view shows the blocks, the notes and the order
      criteria.
    </outPort>
    <outPort index="1" name="Diagnostics">
      A row a check: whether it passed, and advice if it did not.
    </outPort>
    <outPort index="2" name="Order criteria">
      AIC, BIC and HQ for each order that was tried. The lowest value wins.
    </outPort>
    <outPort index="3" name="Coefficients">
      The weight of each source channel, at each lag, in the prediction of each target channel.
    </outPort>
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
