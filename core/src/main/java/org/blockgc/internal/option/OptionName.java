package org.blockgc.internal.option;

import org.blockgc.data.Message;

/**
 * The name of each option. The names lie beneath the steps that declare the options, so that any
 * step's {@link Message} can mention any option.
 */
public enum OptionName implements Message.Part {
  ALPHA,
  AMPLITUDE_ADJUST,
  AXES,
  BANDS,
  BASELINE_WINDOW,
  BLOCKS,
  CHANNEL_COLUMN,
  COMPONENTS,
  CONDITION,
  CONDITION_FILE,
  CONFIDENCE,
  CORRECTION,
  DATASET,
  DECIMAL_MARK,
  DECONVOLVE,
  DESIGN,
  DETREND,
  DFF,
  DIFFERENCE,
  DOWNSAMPLE,
  DROP_DEAD,
  ENCODING,
  EPOCHS,
  EPOCH_COLUMN,
  EXCLUDE,
  FREQUENCIES,
  HEADER,
  INVERT,
  LAGS,
  MAX_GAP,
  MAX_ORDER,
  MEASURES,
  MEDIATION,
  MEDIATOR,
  MEND_ARTEFACTS,
  NEUROPIL,
  NOISE,
  NO_EARLY_STOP,
  NULL,
  ORDER,
  PAIRS,
  PARAMETERS,
  POSITIONS,
  PREPARATION_VERSION,
  PRESET,
  RANGE,
  RATE,
  REMOVE_SHARED,
  REMOVE_TRIAL_MEAN,
  RESAMPLES,
  RIDGE,
  ROUTES,
  ROUTE_LENGTH,
  SAMPLES,
  SEED,
  SELF,
  SEPARATOR,
  SPECTRA,
  SPLIT_AT,
  SPLIT_AT_JUMPS,
  STEP,
  SURROGATES,
  TAME_BURSTS,
  THREADS,
  TIME_COLUMN,
  TIME_UNIT,
  TRIALS,
  TRIAL_COLUMN,
  TRIAL_LENGTH,
  TURN,
  TWO_FITS,
  WINDOW,
  ZERO_LAG;

  /** As the front ends spell it, such as {@code max-order}. */
  public String spelled() {
    return Words.spelled(this);
  }

  /** The option with a value, as in "use --order bic". */
  public Message.Mention with(Object value) {
    return new Message.Mention(spelled(), value.toString());
  }

  @Override
  public Message.Mention mention() {
    return with("");
  }
}
