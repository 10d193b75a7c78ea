package org.blockgc.internal.prepare;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blockgc.data.BlockGcException;
import org.blockgc.internal.option.Parsing;

/**
 * The samples to keep of each trial.
 *
 * @param first counted from 1
 * @param last included; {@link #END} for the trial's last
 */
record SampleRange(int first, int last) {
  static final int END = Integer.MAX_VALUE;
  static final SampleRange ALL = new SampleRange(1, END);
  private static final Pattern SYNTAX = Pattern.compile("(\\d*)\\s*(?:[-–:, ]|\\.\\.)\\s*(\\d*)");

  static SampleRange parse(String text) {
    if (text.equalsIgnoreCase("all")) {
      return ALL;
    }
    Matcher parts = SYNTAX.matcher(text);
    if (!parts.matches()) {
      throw new BlockGcException(
          "'" + text + "' is not a range. Give the first and last sample, such as 101-900.");
    }
    int first = parts.group(1).isEmpty() ? 1 : Parsing.integer(parts.group(1), 0, END);
    int last = parts.group(2).isEmpty() ? END : Parsing.integer(parts.group(2), 0, END);
    if (first == 0) {
      throw new BlockGcException("Samples are counted from 1, so start the range there.");
    }
    if (last <= first) {
      throw new BlockGcException("'" + text + "' must end after it starts, such as 101-900.");
    }
    return new SampleRange(first, last);
  }
}
