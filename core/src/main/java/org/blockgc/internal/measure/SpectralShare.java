package org.blockgc.internal.measure;

import static org.blockgc.internal.measure.Hypothesis.NO_DIRECT_LINK;
import static org.blockgc.internal.measure.Hypothesis.NO_PATH;
import static org.blockgc.internal.measure.MeasureDescription.Trait.BOUNDED;
import static org.blockgc.internal.measure.MeasureDescription.Trait.CHANNELS;
import static org.blockgc.internal.measure.MeasureDescription.Trait.NOISE;
import static org.blockgc.internal.measure.MeasureDescription.Trait.SELF;
import static org.blockgc.internal.measure.MeasureDescription.Trait.SPECTRAL;

import java.util.Arrays;
import org.blockgc.internal.cite.Reference;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.FrequencyGrid;
import org.blockgc.internal.kernel.FrequencyMatrix;
import org.blockgc.internal.kernel.Hermitian;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.model.Pair;
import org.blockgc.options.Noise;

/**
 * The source's share in the target's spectrum, or the target's in the source's inverse spectrum: 1
 * − r, or −ln r, with r = |whole − part| / |whole| (Faes and Nollo 2013, equations 13 and 14). For
 * single channels this is the squared DC, DTF, PDC or generalised PDC.
 */
final class SpectralShare implements Formula {
  private static final String SHARE_OF_OUTFLOW =
      "runs from 0 to 1, and weighs what the source sends straight to the target against all that"
          + " it sends, to itself too";
  private static final String IN_OWN_UNITS = "runs from 0 to 1, and depends on the channels' units";

  static final SpectralShare BPDC =
      ofBlocks(
          new MeasureDescription(
                  "bpdc",
                  "block partial directed coherence",
                  NO_DIRECT_LINK,
                  BOUNDED,
                  SPECTRAL,
                  NOISE)
              .labelled("bPDC")
              .withScale(SHARE_OF_OUTFLOW));
  static final SpectralShare BDC =
      ofBlocks(
          new MeasureDescription(
                  "bdc", "block directed coherence", NO_PATH, BOUNDED, SPECTRAL, NOISE)
              .labelled("bDC")
              .withScale(
                  "runs from 0 to 1, and is roughly the share of the target's activity that starts"
                      + " in the source"));
  static final SpectralShare DIRECT_FEEDBACK =
      ofBlocks(
          new MeasureDescription(
                  "direct-feedback", "direct linear feedback", NO_DIRECT_LINK, SPECTRAL, NOISE)
              .withScale("is −ln(1 − bPDC): 0 without a link, and with no upper limit"));
  static final SpectralShare TOTAL_FEEDBACK =
      ofBlocks(
          new MeasureDescription(
                  "total-feedback", "total linear feedback", NO_PATH, SPECTRAL, NOISE)
              .withScale("is −ln(1 − bDC): 0 without a link, and with no upper limit"));
  static final SpectralShare DC =
      new SpectralShare(
          ofChannels("dc", "squared directed coherence", NO_PATH)
              .labelled("DC")
              .withScale(
                  "runs from 0 to 1, and is the share of the target's power that starts in the"
                      + " source")
              .definedIn(Reference.FAES_2012),
          Weighting.Kind.DIAGONAL);
  static final SpectralShare DTF =
      new SpectralShare(
          ofChannels("dtf", "squared directed transfer function", NO_PATH)
              .labelled("DTF")
              .withScale(IN_OWN_UNITS)
              .definedIn(Reference.KAMINSKI),
          Weighting.Kind.NONE);
  static final SpectralShare GPDC =
      new SpectralShare(
          ofChannels("gpdc", "squared generalised partial directed coherence", NO_DIRECT_LINK)
              .labelled("gPDC")
              .withScale(SHARE_OF_OUTFLOW)
              .definedIn(Reference.BACCALA_2007),
          Weighting.Kind.DIAGONAL);
  static final SpectralShare PDC =
      new SpectralShare(
          ofChannels("pdc", "squared partial directed coherence", NO_DIRECT_LINK)
              .labelled("PDC")
              .withScale(IN_OWN_UNITS)
              .definedIn(Reference.BACCALA_2001),
          Weighting.Kind.NONE);

  /** Below this, r is rounding error. It keeps the logarithm finite. */
  private static final double LEAST_RATIO = 1e-16;

  private final MeasureDescription description;
  private final Factorisation flow;
  private final Weighting.Kind fixed;

  private SpectralShare(MeasureDescription description, Weighting.Kind fixed) {
    this.description = description;
    this.fixed = fixed;
    flow = Factorisation.of(description.hypothesis());
  }

  private static SpectralShare ofBlocks(MeasureDescription description) {
    return new SpectralShare(description.definedIn(Reference.FAES_2013), Weighting.Kind.DIAGONAL);
  }

  private static MeasureDescription ofChannels(String name, String title, Hypothesis hypothesis) {
    return new MeasureDescription(name, title, hypothesis, CHANNELS, SPECTRAL, BOUNDED, SELF);
  }

  @Override
  public MeasureDescription description() {
    return description;
  }

  Weighting.Kind kind(Evaluation evaluation) {
    return kind(evaluation.setup().noise());
  }

  private Weighting.Kind kind(Noise noise) {
    return description.is(NOISE) ? Weighting.Kind.of(noise) : fixed;
  }

  @Override
  public double[] spectrum(Evaluation evaluation, Pair pair) {
    return finish(
        rest(evaluation, pair)
            .factor()
            .over(evaluation.factored(flow, kind(evaluation), owner(pair))));
  }

  /** The node whose spectrum is shared out. */
  private Node owner(Pair pair) {
    return flow == Factorisation.INFLOW ? pair.target() : pair.source();
  }

  private Hermitian rest(Evaluation evaluation, Pair pair) {
    Weighting.Kind kind = kind(evaluation);
    return evaluation
        .gram(flow, kind, owner(pair))
        .copy()
        .subtractGram(evaluation.part(flow, kind, pair));
  }

  @Override
  public double linkCost(Evaluation evaluation, Pair pair) {
    return hasShortCut(evaluation)
        ? 10.0
            * evaluation.grid().count()
            * evaluation.process().order()
            * pair.source().size()
            * pair.target().size()
        : Formula.super.linkCost(evaluation, pair);
  }

  private boolean hasShortCut(Evaluation evaluation) {
    return flow == Factorisation.OUTFLOW && kind(evaluation) != Weighting.Kind.FULL;
  }

  /** Only H is shared, and its product with the noise's root unless that is the identity. */
  @Override
  public int sharedMatrices(Noise noise) {
    return flow == Factorisation.OUTFLOW ? 0 : kind(noise) == Weighting.Kind.DIAGONAL ? 1 : 2;
  }

  /** The direct share that is the same number as this one where there are only two nodes. */
  SpectralShare direct() {
    return equals(BDC)
        ? BPDC
        : equals(TOTAL_FEEDBACK) ? DIRECT_FEEDBACK : equals(DC) ? GPDC : equals(DTF) ? PDC : this;
  }

  private double[] finish(double[] ratios) {
    if (description.is(BOUNDED)) {
      for (int f = 0; f < ratios.length; f++) {
        ratios[f] = Math.min(1, Math.max(0, 1 - ratios[f]));
      }
    } else {
      Arrays.setAll(ratios, f -> Math.max(0, -StrictMath.log(Math.max(ratios[f], LEAST_RATIO))));
    }
    return ratios;
  }

  /**
   * A direct link changes only its own part, so a draw costs the same however many other channels
   * there are.
   */
  @Override
  public LinkScorer ofLink(Evaluation evaluation, Pair pair) {
    if (!hasShortCut(evaluation)) {
      return Formula.super.ofLink(evaluation, pair);
    }
    int[] sources = pair.source().channels();
    int[] targets = pair.target().channels();
    double[] scales = evaluation.natural().noiseScales();
    double[][] standardize = Dense.zeros(scales.length, targets.length);
    for (int i = 0; i < targets.length; i++) {
      standardize[targets[i]][i] = 1 / scales[targets[i]];
    }
    double[][] whiten =
        Dense.select(
            evaluation.weighting(kind(evaluation)).whiten(standardize),
            targets,
            Indices.range(0, targets.length));

    FrequencyGrid grid = evaluation.grid();
    Hermitian rest = rest(evaluation, pair);
    Hermitian restFactored = rest.copy().factor();
    Hermitian whole = rest.copy();
    FrequencyMatrix part = FrequencyMatrix.zeros(sources.length, targets.length, grid.count());
    double[][][] terms = Dense.zeros(evaluation.natural().order(), sources.length, targets.length);
    double[] result = new double[grid.count()];
    return link -> {
      for (int k = 0; k < terms.length; k++) {
        for (int j = 0; j < sources.length; j++) {
          for (int i = 0; i < targets.length; i++) {
            double sum = 0;
            for (int m = 0; m < targets.length; m++) {
              sum += whiten[i][m] * link[k][m][j];
            }
            terms[k][j][i] = sum * scales[sources[j]];
          }
        }
      }
      whole.set(rest).addGram(part.clear().addPolynomial(terms, 1, grid));
      return finish(restFactored.over(whole.factor(), result));
    };
  }
}
