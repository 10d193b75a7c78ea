package org.blockgc.internal.significance;

import java.util.List;
import java.util.Optional;
import org.blockgc.internal.measure.Band;
import org.blockgc.internal.measure.Curve;
import org.blockgc.internal.measure.Formula;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.surrogate.Link;
import org.blockgc.internal.surrogate.NullModel;

/**
 * One measure's tests, which are corrected together.
 *
 * @param measure as it is shown
 * @param tested the same, or the direct measure that it equals here
 * @param curves those that get a test of their own, by window
 * @param drawn the null that gives their surrogates; empty if they need none
 * @param cost about how many operations they take
 */
record Family(
    MeasureDescription measure,
    Formula tested,
    List<Curve> curves,
    List<Band> bands,
    Optional<NullModel> drawn,
    double cost) {
  Link link(Curve curve) {
    return new Link(tested, curve.pair());
  }

  int tests() {
    return curves.size() * bands.size();
  }
}
