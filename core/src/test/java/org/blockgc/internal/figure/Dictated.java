package org.blockgc.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.blockgc.data.Backdrop;
import org.blockgc.data.Notice;
import org.blockgc.data.Position;
import org.blockgc.data.Recording;
import org.blockgc.internal.fit.Criteria;
import org.blockgc.internal.fit.VarModel;
import org.blockgc.internal.fit.Window;
import org.blockgc.internal.measure.Band;
import org.blockgc.internal.measure.Curve;
import org.blockgc.internal.measure.Hypothesis;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.measure.Measures;
import org.blockgc.internal.measure.Spectra;
import org.blockgc.internal.measure.SpectraRows;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.model.Pair;
import org.blockgc.internal.model.Var;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.prepare.Prepared;
import org.blockgc.internal.report.Findings;
import org.blockgc.internal.report.Report;
import org.blockgc.internal.significance.NullUsed;
import org.blockgc.internal.significance.TestedLink;
import org.blockgc.internal.significance.TestedLinks;
import org.blockgc.internal.significance.ZeroLag;

/** A result with verdicts that a test dictates. Every link that it does not name is absent. */
public final class Dictated {
  public static final MeasureDescription BPDC = Measures.named("bpdc").description();
  public static final MeasureDescription BDC = Measures.named("bdc").description();
  public static final MeasureDescription CORRELATION = Measures.named("correlation").description();

  /** Every named link's spectrum peaks at this share of the highest frequency. */
  public static final double PEAK = 0.25;

  private static final int FREQUENCIES = 33;

  private record Named(double value, Verdict verdict, int firstWindow) {}

  private final Blocks blocks;
  private final List<MeasureDescription> measures = new ArrayList<>();
  private final Map<List<Object>, Named> named = new HashMap<>();
  private OptionalDouble rate = OptionalDouble.empty();
  private int windows;
  private boolean halves;
  private boolean placed;
  private final Map<List<Integer>, Double> bias = new HashMap<>();
  private final List<TestedLink> sameFrame = new ArrayList<>();
  private boolean sameFrameDominates;

  private Dictated(List<String> names) {
    blocks = Blocks.eachAlone(names);
  }

  public static Dictated of(String... names) {
    return new Dictated(List.of(names));
  }

  public static Dictated ofCells(int count) {
    return new Dictated(IntStream.rangeClosed(1, count).mapToObj(i -> "cell" + i).toList());
  }

  /** Many cells, of whose pairs a third have a direct link and two thirds a total one. */
  public static Dictated crowd(int cells) {
    Dictated result = ofCells(cells);
    for (MeasureDescription measure : List.of(BPDC, BDC)) {
      result.measure(measure);
      for (int pair = 0; pair < cells * cells; pair++) {
        if (pair % 3 == 0 || (pair % 3 == 1 && measure.equals(BDC))) {
          result.link(
              pair / cells, pair % cells, 0.1 + 0.5 * pair / (cells * cells), Verdict.ROBUST);
        }
      }
    }
    return result;
  }

  /** The cells lie in a zigzag from left to right, over an image of noise. */
  public Dictated placed() {
    placed = true;
    return this;
  }

  public Report report(Notice... notices) {
    return new Report(
        new Findings(prepared(), List.of(), edges(), Values.DEFAULTS, List.of(notices)));
  }

  /** Adds a measure, which the links that follow belong to. */
  public Dictated measure(MeasureDescription measure) {
    measures.add(measure);
    return this;
  }

  public Dictated link(int source, int target, double value, Verdict verdict) {
    return link(source, target, value, verdict, 0);
  }

  public Dictated link(int source, int target, double value, Verdict verdict, int firstWindow) {
    named.put(
        List.of(measures.get(measures.size() - 1).name(), source, target),
        new Named(value, verdict, firstWindow));
    return this;
  }

  /** What chance gives a pair. The others' excess is their value. */
  public Dictated bias(int source, int target, double value) {
    bias.put(List.of(source, target), value);
    return this;
  }

  /** A significant link within one frame. */
  public Dictated sameFrame(int one, int other, double value, boolean dominates) {
    MeasureDescription description =
        new MeasureDescription(
            "zero-lag",
            "zero-lag partial correlation",
            Hypothesis.NO_INSTANT_LINK,
            MeasureDescription.Trait.TIME_DOMAIN,
            MeasureDescription.Trait.ZERO_LAG);
    Curve curve =
        new Curve(
            description,
            0,
            new Pair(blocks.nodes().get(one), blocks.nodes().get(other)),
            new double[0],
            value);
    sameFrame.add(
        new TestedLink(
            curve,
            Band.TIME_DOMAIN,
            0.02,
            0.001,
            0.004,
            true,
            true,
            Optional.of(NullUsed.named("analytic")),
            0,
            Double.NaN,
            Double.NaN,
            value));
    sameFrameDominates = dominates;
    return this;
  }

  private Optional<ZeroLag> zeroLag() {
    return sameFrame.isEmpty()
        ? Optional.empty()
        : Optional.of(new ZeroLag(sameFrame, sameFrameDominates));
  }

  public Dictated rate(double hertz) {
    rate = OptionalDouble.of(hertz);
    return this;
  }

  /** Of 21 samples, 10 apart. */
  public Dictated windows(int count) {
    windows = count;
    return this;
  }

  /** The bands slow and fast. Links are significant in the first only. */
  public Dictated twoBands() {
    halves = true;
    return this;
  }

  public TestedLinks edges() {
    int size = blocks.channels().size();
    Var process = new Var(new double[2][size][size], new double[size][size]);
    VarModel model =
        new VarModel(
            process,
            blocks,
            rate,
            IntStream.range(0, windows).mapToObj(w -> new Window(10 * w, 21, process)).toList(),
            List.of(
                new Criteria(1, 3, 3.1, 3.05),
                new Criteria(2, 2, 2.2, 2.1),
                new Criteria(3, 2.05, 2.4, 2.2)),
            0,
            98);
    double top = rate.orElse(1) / 2;
    double[] frequencies =
        IntStream.range(0, FREQUENCIES).mapToDouble(f -> top * f / (FREQUENCIES - 1)).toArray();
    List<Band> bands =
        halves
            ? List.of(
                new Band("slow", 0, top / 2, 0, 17),
                new Band("fast", top / 2, top, 16, FREQUENCIES))
            : List.of(new Band("all", 0, top, 0, FREQUENCIES));
    TestedLinks all =
        new TestedLinks(
            new Spectra(
                model,
                frequencies,
                bands,
                measures,
                new ArrayList<>(),
                List.of(),
                List.of(),
                SpectraRows.ALL),
            new ArrayList<>(),
            new ArrayList<>(),
            List.of(),
            zeroLag());
    for (int window = 0; window < model.parts().size(); window++) {
      for (MeasureDescription measure : measures) {
        for (int pair = 0; pair < size * size; pair++) {
          if (pair / size != pair % size) {
            add(all, measure, window, pair / size, pair % size);
          }
        }
      }
    }
    return all;
  }

  private void add(
      TestedLinks all, MeasureDescription measure, int window, int source, int target) {
    Named link = named.get(List.of(measure.name(), source, target));
    boolean present = link != null && window >= link.firstWindow();
    double value = present ? link.value() : 0.002;
    double[] spectrum = new double[measure.is(MeasureDescription.Trait.SPECTRAL) ? FREQUENCIES : 0];
    Arrays.setAll(
        spectrum,
        f -> present ? value / (1 + Math.pow((f - PEAK * (FREQUENCIES - 1)) / 4, 2)) : value);
    Curve curve =
        new Curve(
            measure,
            window,
            new Pair(blocks.nodes().get(source), blocks.nodes().get(target)),
            spectrum,
            value);
    double[] thresholds = new double[spectrum.length];
    Arrays.fill(thresholds, 0.02);
    all.spectra().curves().add(curve);
    all.limits()
        .add(new TestedLinks.Limits(thresholds, new double[0], new double[0], new double[0]));
    for (Band band : all.spectra().bandsOf(curve)) {
      boolean found = present && link.verdict().significant() && !band.name().equals("fast");
      Boolean robust =
          found && link.verdict() != Verdict.SIGNIFICANT
              ? (Boolean) (link.verdict() == Verdict.ROBUST)
              : null;
      all.edges()
          .add(
              new TestedLink(
                  curve,
                  band,
                  0.02,
                  found ? 0.001 : 0.6,
                  found ? 0.004 : 0.8,
                  found,
                  robust,
                  Optional.of(
                      NullUsed.named(
                          measure.hypothesis() == Hypothesis.NO_PATH ? "bootstrap" : "wild")),
                  found ? 999 : 99,
                  Double.NaN,
                  Double.NaN,
                  curve.value(band)
                      - Math.signum(value) * bias.getOrDefault(List.of(source, target), 0.0)));
    }
  }

  /** Noise in each channel. */
  public Prepared prepared() {
    Random random = new Random(1);
    double[][] traces =
        new double[blocks.channels().size()][blocks.channels().size() > 100 ? 1744 : 100];
    Arrays.stream(traces).forEach(trace -> Arrays.setAll(trace, t -> random.nextGaussian()));
    Recording recording = Recording.of(blocks.channels(), traces);
    if (rate.isPresent()) {
      recording = recording.withRate(rate.getAsDouble());
    }
    if (placed) {
      Map<String, Position> positions = new HashMap<>();
      blocks
          .channels()
          .forEach(
              name ->
                  positions.put(
                      name,
                      new Position(
                          500.0 * (positions.size() + 0.5) / traces.length,
                          positions.size() % 2 == 0 ? 100 : 400)));
      float[] pixels = new float[512 * 512];
      for (int i = 0; i < pixels.length; i++) {
        pixels[i] = random.nextFloat();
      }
      recording = recording.withPositions(positions).withBackdrop(Backdrop.of(512, 512, pixels));
    }
    return new Prepared(recording, recording, blocks, List.of());
  }
}
