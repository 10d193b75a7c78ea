package org.blockgc.internal.measure;

import java.util.List;
import java.util.OptionalInt;
import org.blockgc.internal.option.Declared;
import org.blockgc.internal.option.OptionName;
import org.blockgc.options.Noise;
import org.blockgc.options.Step;

/** The options of measuring. */
public final class MeasureOptions {
  public static final Declared<List<String>> MEASURES =
      Declared.choices(OptionName.MEASURES, "bpdc,bdc", Measures.names())
          .in(Step.MEASURE)
          .basic()
          .describe(
              "Measures",
              "What to measure, between commas. bpdc finds direct links between blocks; bdc counts"
                  + " indirect routes too.");

  public static final Declared<Noise> NOISE =
      Declared.choice(OptionName.NOISE, Noise.class)
          .in(Step.MEASURE)
          .describe(
              "Noise",
              "What bpdc, bdc and the feedbacks do with noise that channels share: diagonal ignores"
                  + " it, block allows for it inside blocks, and extended reads it as zero-lag"
                  + " effects from earlier blocks on later ones.");

  public static final Declared<Integer> FREQUENCIES =
      Declared.integer(OptionName.FREQUENCIES, 129, 2, 100_001)
          .in(Step.MEASURE)
          .describe("Frequencies", "How many frequencies, evenly spaced from 0 to half the rate.");

  public static final Declared<List<Bands.Range>> BANDS =
      Declared.text(OptionName.BANDS, "all", Bands::parse)
          .in(Step.MEASURE)
          .basic()
          .describe(
              "Bands",
              "Named ranges of frequency, ends included, such as 'slow=0-0.5,fast=0.5-2'. A band's"
                  + " value is the mean over its frequencies.");

  public static final Declared<String> PAIRS =
      Declared.text(OptionName.PAIRS)
          .in(Step.MEASURE)
          .describe(
              "Pairs",
              "The links to measure, source then target, such as 'A>B,C>B' or 'A>*'. By default,"
                  + " all.");

  public static final Declared<Boolean> SELF =
      Declared.flag(OptionName.SELF)
          .in(Step.MEASURE)
          .describe(
              "Own shares",
              "Adds each channel's share in itself to the directed channel measures. It is not"
                  + " tested.");

  public static final Declared<OptionalInt> LAGS =
      Declared.optionalInteger(OptionName.LAGS, 1, 100_000)
          .in(Step.MEASURE)
          .describe(
              "Correlation lags",
              "Adds the table correlations: the model's correlation of each source channel with"
                  + " each target, up to this many samples later.");

  public static final Declared<Integer> ROUTE_LENGTH =
      Declared.integer(OptionName.ROUTE_LENGTH, 3, 1, 100)
          .in(Step.MEASURE)
          .describe(
              "Longest route",
              "The most links in a route that new-causality-total follows. Routes multiply quickly"
                  + " with it.");

  public static final Declared<Boolean> ROUTES =
      Declared.flag(OptionName.ROUTES)
          .in(Step.MEASURE)
          .describe(
              "List routes", "Adds the table routes: each route's share of new-causality-total.");

  public static final Declared<SpectraRows> SPECTRA =
      Declared.choice(OptionName.SPECTRA, SpectraRows.class)
          .in(Step.MEASURE)
          .describe(
              "Spectra to list",
              "Whose rows the table spectra has. auto lists all links up to 50 million rows, and"
                  + " the significant ones past that.");

  public static final List<Declared<?>> ALL =
      List.of(
          MEASURES, NOISE, FREQUENCIES, BANDS, PAIRS, SELF, LAGS, ROUTE_LENGTH, ROUTES, SPECTRA);

  private MeasureOptions() {}
}
