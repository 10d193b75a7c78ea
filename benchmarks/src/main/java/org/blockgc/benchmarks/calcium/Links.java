package org.blockgc.benchmarks.calcium;

import java.util.List;
import java.util.stream.IntStream;
import org.blockgc.BlockGC;

/**
 * The true and false links that the calcium preset finds in simulated recordings. Its arguments are
 * the recordings a condition (20), the first seed (1000) and a pattern for the conditions' names.
 * The method was tuned on seeds below 100.
 */
public final class Links {
  /** A kind of recording, and how it is analysed. */
  record Condition(String name, String parameters, BlockGC product) {
    Condition with(String option, Object value) {
      return new Condition(name, parameters, product.with(option, value));
    }

    Condition named(String other) {
      return new Condition(other, parameters, product);
    }

    Score score(int firstSeed, int recordings) {
      BlockGC simulator = product.with("parameters", parameters);
      return Score.of(
          product,
          IntStream.range(firstSeed, firstSeed + recordings)
              .mapToObj(seed -> WiredRecording.of(simulator.with("seed", seed).simulate("calcium")))
              .toList());
    }
  }

  private static final String NEUROPIL = "neuropil=0.4,flicker=0";
  private static final String FLICKER = "neuropil=0,flicker=0.4";
  private static final String BOTH = "neuropil=0.4,flicker=0.4";
  private static final String NEITHER = "neuropil=0,flicker=0";

  static final Condition UNDER_NEUROPIL = of("neuropil", NEUROPIL);
  static final Condition UNDER_FLICKER = of("flicker", FLICKER);

  /**
   * Single cells that are like real ones: some seldom fire, and all burst, rise slowly and
   * saturate.
   */
  static final String LIFELIKE_CELLS =
      NEITHER + ",populations=10,cells=1,firing=0.3,rare=10,burst=1,rise=0.08,saturation=8";

  private static final String LIFELIKE = LIFELIKE_CELLS + ",noise=0.15";

  static final Condition LIFELIKE_LINKED =
      of("lifelike cells, 10 links", LIFELIKE + ",links=10").with("samples", 4000);
  static final Condition LIFELIKE_UNLINKED =
      of("lifelike cells, no links", LIFELIKE + ",links=0").with("samples", 4000);

  private static final List<Condition> ALL =
      List.of(
          UNDER_NEUROPIL,
          UNDER_FLICKER,
          LIFELIKE_LINKED,
          LIFELIKE_UNLINKED,
          LIFELIKE_UNLINKED
              .named("lifelike cells, no links, wild null, bursts untamed")
              .with("null", "wild")
              .with("tame-bursts", "off"),
          of("both", BOTH),
          of("neither", NEITHER),
          of("neuropil, ΔF/F only", NEUROPIL).with("preset", "none").with("dff", "on"),
          of("flicker, ΔF/F only", FLICKER).with("preset", "none").with("dff", "on"),
          of("neuropil, shared signal kept", NEUROPIL).with("remove-shared", "off"),
          of("flicker, shared signal kept", FLICKER).with("remove-shared", "off"),
          of("both, twice as strong", "neuropil=0.8,flicker=0.8"),
          of("2 Hz", BOTH).with("rate", 2),
          of("4 Hz", BOTH).with("rate", 4),
          of("30 Hz", BOTH).with("rate", 30),
          of("30 Hz, 18,000 frames", BOTH).with("rate", 30).with("samples", 18_000),
          of("1,500 frames", BOTH).with("samples", 1500),
          of("24,000 frames", BOTH).with("samples", 24_000),
          of("decay 0.25 s", BOTH + ",decay=0.25"),
          of("decay 2 s", BOTH + ",decay=2"),
          of("rise 0.15 s", BOTH + ",rise=0.15"),
          of("noise 0.1", BOTH + ",noise=0.1"),
          of("noise 0.5", BOTH + ",noise=0.5"),
          of("noise 1", BOTH + ",noise=1"),
          of("firing 0.15 Hz", BOTH + ",firing=0.15"),
          of("firing 3 Hz", BOTH + ",firing=3"),
          of("coupling 0.15", BOTH + ",coupling=0.15"),
          of("no links", BOTH + ",links=0"),
          of("delay 0.4 to 0.8 frames", BOTH + ",delay=0.4"),
          of("delay 0.1 to 0.2 frames", BOTH + ",delay=0.1"),
          of("delay 3 to 6 frames", BOTH + ",delay=3"),
          of("12 single cells, 12 links", BOTH + ",populations=12,cells=1,links=12"),
          of("3 single cells, 2 links", BOTH + ",populations=3,cells=1,links=2"),
          of("2 blocks, one way", BOTH + ",populations=2,links=1"),
          of("2 blocks, both ways", BOTH + ",populations=2,links=2"),
          of("2 blocks, no link", BOTH + ",populations=2,links=0"),
          of("2 blocks of 2 cells, one way", BOTH + ",populations=2,cells=2,links=1"));

  private Links() {}

  private static Condition of(String name, String parameters) {
    return new Condition(
        name,
        parameters,
        new BlockGC().with("preset", "calcium").with("measures", "bpdc").with("zero-lag", "off"));
  }

  public static void main(String[] arguments) {
    int recordings = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 20;
    int firstSeed = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 1000;
    String pattern = arguments.length > 2 ? arguments[2] : ".*";
    System.out.println(Score.header("Condition"));
    for (Condition condition : ALL) {
      if (condition.name().matches(pattern)) {
        System.out.println(condition.score(firstSeed, recordings).row(condition.name()));
      }
    }
  }
}
