package org.blockgc.internal.fit;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.blockgc.options.Criterion;

/** The information criteria of one order. The lowest is best. */
public record Criteria(int order, double aic, double bic, double hq) {
  /** The order that a criterion chooses. */
  public static int best(List<Criteria> byOrder, Criterion criterion) {
    return Collections.min(byOrder, Comparator.comparingDouble(each -> each.value(criterion)))
        .order();
  }

  private double value(Criterion criterion) {
    return switch (criterion) {
      case AUTO, AIC -> aic;
      case BIC -> bic;
      case HQ -> hq;
    };
  }
}
