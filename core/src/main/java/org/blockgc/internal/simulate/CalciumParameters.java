package org.blockgc.internal.simulate;

import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.option.Words;

/**
 * What can be set in the calcium system. Sizes of signals are in spikes: the height of one spike's
 * transient is 1.
 *
 * @param populations the blocks
 * @param cells in each population
 * @param links between populations, placed at random
 * @param coupling the spikes that one spike begets in each population that its own drives
 * @param within the spikes that one spike begets in its own population
 * @param delay a begotten spike comes after one to two times this many frames
 * @param firing the cells' mean rate without any drive, in Hz
 * @param decay the indicator's mean decay time in seconds; cells have 0.5 to 1.5 times this
 * @param rise its rise time in seconds
 * @param noise each cell's own white noise
 * @param bleaching the share of the fluorescence that is lost by the end
 * @param neuropil a slow signal that all cells share
 * @param flicker white noise that all cells share
 * @param burst the further spikes that follow each spontaneous one, on average, 50 ms apart
 * @param saturation the spikes at which the indicator is half saturated, with the steep foot of a
 *     GCaMP below that; 0 for a linear indicator
 * @param rare the slowest cells fire this many times less, and the others lie between
 * @param wiring above 0, the links are drawn from this number and not from the seed, so that
 *     simulated animals can share them
 */
record CalciumParameters(
    int populations,
    int cells,
    int links,
    double coupling,
    double within,
    double delay,
    double firing,
    double decay,
    double rise,
    double noise,
    double bleaching,
    double neuropil,
    double flicker,
    double burst,
    double saturation,
    double rare,
    int wiring) {

  private static final String DEFAULTS =
      "populations=5,cells=4,links=5,coupling=0.35,within=0.3,delay=1,firing=0.65,decay=0.8,rise=0,"
          + "noise=0.25,bleaching=0.25,neuropil=0.4,flicker=0.2,burst=0,saturation=0,rare=1,wiring=0";

  static CalciumParameters of(Values values) {
    Parameters given = Parameters.of("calcium", DEFAULTS, values);
    int populations = whole(given, "populations", 2, 1000);
    return new CalciumParameters(
        populations,
        whole(given, "cells", 1, 100),
        whole(given, "links", 0, populations * (populations - 1)),
        number(given, "coupling", 0, 5),
        number(given, "within", 0, 0.9),
        number(given, "delay", 0.01, 100),
        number(given, "firing", 0.001, 100),
        number(given, "decay", 0.001, 100),
        number(given, "rise", 0, 100),
        number(given, "noise", 0, 100),
        number(given, "bleaching", 0, 0.99),
        number(given, "neuropil", 0, 100),
        number(given, "flicker", 0, 100),
        number(given, "burst", 0, 100),
        number(given, "saturation", 0, 1000),
        number(given, "rare", 1, 10_000),
        whole(given, "wiring", 0, Integer.MAX_VALUE));
  }

  private static int whole(Parameters given, String name, int min, int max) {
    double value = number(given, name, min, max);
    if (value != Math.rint(value)) {
      throw new BlockGcException(
          Message.of(OptionName.PARAMETERS, ": ", name, " must be a whole number."));
    }
    return (int) value;
  }

  private static double number(Parameters given, String name, double min, double max) {
    double value = given.get(name);
    if (value < min || value > max) {
      throw new BlockGcException(
          Message.of(
              OptionName.PARAMETERS,
              ": ",
              name,
              " is ",
              Words.exact(value),
              ". Give a value from ",
              Words.exact(min),
              " to ",
              Words.exact(max),
              "."));
    }
    return value;
  }
}
