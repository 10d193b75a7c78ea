package org.blockgc.internal.report;

import java.util.List;
import org.blockgc.data.Figure;

/** The way into the report. */
public final class Report {
  private Report() {}

  public static String summary(Findings findings) {
    return "";
  }

  public static String html(Findings findings, List<Figure> figures) {
    return "";
  }
}
