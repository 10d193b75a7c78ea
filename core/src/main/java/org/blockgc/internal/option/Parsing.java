package org.blockgc.internal.option;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.blockgc.data.BlockGcException;

/** Values from what users type, whatever their locale. */
public final class Parsing {
  private Parsing() {}

  public static double number(String text, double min, double max) {
    double value;
    try {
      value = new BigDecimal(text.strip()).doubleValue();
    } catch (NumberFormatException e) {
      String hint =
          text.contains(",")
              ? "Write it with a decimal point."
              : "Give one such as " + Words.exact(Math.min(max, Math.max(min, 1))) + ".";
      throw new BlockGcException("'" + text + "' is not a number. " + hint, e);
    }
    if (value < min || value > max) {
      throw new BlockGcException(
          text
              + " is out of range. Give a value from "
              + Words.exact(min)
              + " to "
              + Words.exact(max)
              + ".");
    }
    return value;
  }

  public static int integer(String text, int min, int max) {
    double value = number(text, min, max);
    if (value != Math.rint(value)) {
      throw new BlockGcException(
          text + " is not a whole number. The nearest is " + Math.round(value) + ".");
    }
    return (int) value;
  }

  public static String choice(String text, List<String> choices) {
    for (String choice : choices) {
      if (choice.equalsIgnoreCase(text)) {
        return choice;
      }
    }
    throw new BlockGcException(
        "'"
            + text
            + "' is not known. The nearest is '"
            + Words.nearest(text, choices)
            + "'; the choices are "
            + String.join(", ", choices)
            + ".");
  }

  public static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new BlockGcException("'" + text + "' is not a file name: " + e.getReason() + ".", e);
    }
  }
}
