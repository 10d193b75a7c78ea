package org.blockgc.internal.report;

import java.util.List;
import java.util.Locale;
import org.blockgc.internal.figure.ShownLink;
import org.blockgc.internal.figure.ShownLinks;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.significance.TestOptions;
import org.blockgc.internal.significance.TestedLink;
import org.blockgc.options.Correction;

/** Spells a link's numbers, and what they mean under the options of the test. */
final class Phrases {
  /** A spectrum has a peak if its highest value is this many times its mean. */
  private static final double PEAKED = 1.2;

  private final double alpha;
  private final Correction correction;

  Phrases(Values values) {
    alpha = values.get(TestOptions.ALPHA);
    correction = values.get(TestOptions.CORRECTION);
  }

  static String value(double value) {
    return Double.isFinite(value) ? compact(value, 3) : "";
  }

  /** To two digits. */
  static String brief(double value) {
    return Double.isFinite(value) ? compact(value, 2) : "undefined";
  }

  /** Such as "q = 0.004". */
  static String stated(String name, double p) {
    String text = probability(p);
    return name + (text.startsWith("<") ? " < " + text.substring(1) : " = " + text);
  }

  static String probability(double p) {
    return Double.isNaN(p) ? "" : p < 1e-15 ? "<1e-15" : compact(p, 2);
  }

  private static String compact(double value, int digits) {
    return value == 0 || Math.abs(value) >= 1e-4
        ? Words.rounded(value, digits)
        : String.format(Locale.ROOT, "%.1e", value).replace("e-0", "e-");
  }

  /** Such as "3 are" and "1 is". */
  static String are(long count) {
    return Words.number(count) + (count == 1 ? " is" : " are");
  }

  /** The name of the probability that decides. */
  String decider() {
    return correction == Correction.NONE ? "p" : "q";
  }

  /** What significant means. */
  String significance() {
    String share = Words.rounded(100 * alpha) + "%";
    return "Significant means "
        + decider()
        + " ≤ "
        + Words.exact(alpha)
        + ": "
        + switch (correction) {
          case FDR ->
              "if the model fits, at most "
                  + share
                  + " of the links found are expected to be chance.";
          case HOLM, BONFERRONI ->
              "if the model fits, the risk that any of a measure's links is chance is at most "
                  + share
                  + ".";
          case NONE ->
              "nothing corrects for the number of tests, so about "
                  + share
                  + " of the absent links are expected among those found.";
        };
  }

  /** How strong a link is, where, when and how sure. */
  String sentence(ShownLinks links, ShownLink link) {
    TestedLink edge = link.edge();
    StringBuilder text = new StringBuilder(link.name());
    if (links.banded()) {
      text.append(", in ").append(links.units().band(link.band()));
    }
    text.append(": ").append(links.terms().quantity()).append(' ').append(brief(link.value()));
    if (!Double.isNaN(edge.low())) {
      text.append(" (interval ").append(interval(link)).append(')');
    }
    if (!Double.isNaN(edge.threshold()) && !links.judgedByPeak()) {
      text.append(", where chance reaches ").append(compact(edge.threshold(), 2));
    }
    if (edge.tested()) {
      text.append(" (")
          .append(links.hasExcess() ? "excess " + brief(link.strength()) + "; " : "")
          .append(stated(decider(), edge.qValue()))
          .append(')');
    }
    if (links.spectral()) {
      text.append(
          peaked(link)
              ? "; highest (" + compact(peak(link), 2) + ") " + where(links, link)
              : links.banded()
                  ? "; about even across the band"
                  : "; about even across frequencies");
    }
    if (links.windowed()) {
      text.append(". That is at ")
          .append(links.units().time(links.spectra().time(link.curve().window())))
          .append(when(links, link));
    }
    return text.append('.').toString();
  }

  /** Such as "0.1 to 0.25". */
  static String interval(ShownLink link) {
    TestedLink edge = link.edge();
    return Double.isNaN(edge.low())
        ? ""
        : compact(edge.low(), 2) + " to " + compact(edge.high(), 2);
  }

  private static String where(ShownLinks links, ShownLink link) {
    double frequency = peakFrequency(links, link);
    return frequency == 0 ? "for the slowest changes" : "at " + links.units().frequency(frequency);
  }

  private static String when(ShownLinks links, ShownLink link) {
    List<TestedLink> found = link.course().stream().filter(TestedLink::significant).toList();
    if (found.isEmpty()) {
      return ", its strongest window";
    }
    if (found.size() == 1) {
      return ", the only one of "
          + Words.count(link.course().size(), "window")
          + " in which it is significant";
    }
    return "; it is significant in "
        + found.size()
        + " of "
        + Words.count(link.course().size(), "window")
        + ", the first at "
        + links.units().time(links.spectra().time(found.get(0).curve().window()))
        + " and the last at "
        + links.units().time(links.spectra().time(found.get(found.size() - 1).curve().window()));
  }

  /** Such as "7/19". */
  static String windows(ShownLink link) {
    return link.course().stream().filter(TestedLink::significant).count()
        + "/"
        + link.course().size();
  }

  /** The frequency of a link's peak, or "flat". */
  static String peakCell(ShownLinks links, ShownLink link) {
    return peaked(link) ? Words.rounded(peakFrequency(links, link)) : "flat";
  }

  private static boolean peaked(ShownLink link) {
    return Double.isFinite(peak(link)) && peak(link) > PEAKED * Math.abs(link.value());
  }

  private static double peak(ShownLink link) {
    return link.curve().spectrum()[link.band().peak(link.curve().spectrum())];
  }

  private static double peakFrequency(ShownLinks links, ShownLink link) {
    return links.spectra().frequencies()[link.band().peak(link.curve().spectrum())];
  }
}
