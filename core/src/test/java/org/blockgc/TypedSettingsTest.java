package org.blockgc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Progress;
import org.blockgc.data.Recording;
import org.blockgc.internal.compare.Quantity;
import org.blockgc.options.Correction;
import org.blockgc.options.Criterion;
import org.blockgc.options.Measure;
import org.blockgc.options.Noise;
import org.blockgc.options.Null;
import org.blockgc.options.Preset;
import org.junit.jupiter.api.Test;

class TypedSettingsTest {
  private final BlockGC core = BlockGC.create();

  @Test
  void eachEnumHasJustTheChoicesOfItsOption() {
    Map.<String, Object[]>of(
            "measures",
            Measure.values(),
            "null",
            Null.values(),
            "preset",
            Preset.values(),
            "order",
            Criterion.values(),
            "noise",
            Noise.values(),
            "correction",
            Correction.values())
        .forEach(
            (option, constants) ->
                assertThat(constants)
                    .extracting(Object::toString)
                    .as(option)
                    .containsExactlyElementsOf(Options.named(option).choices()));
    assertThat(Comparison.Quantity.values())
        .extracting(Enum::name)
        .containsExactlyElementsOf(List.of(Quantity.values()).stream().map(Enum::name).toList());
  }

  @Test
  void theSettersGiveWhatTheCommandLineWould() {
    Settings typed =
        core.rate(2.5)
            .preset(Preset.CALCIUM)
            .block("L", "L*")
            .block("R", "r1", "r2")
            .condition("stim", "hum")
            .exclude("bad*")
            .order(Criterion.BIC)
            .maxOrder(7)
            .window(100, 25)
            .measures(Measure.GPDC, Measure.TWO_FIT_GC)
            .noise(Noise.BLOCK)
            .band("slow", 0, 0.5)
            .band("fast", 0.5, 1)
            .nullModel(Null.TRIAL_SHUFFLE)
            .surrogates(99)
            .alpha(0.01)
            .correction(Correction.HOLM)
            .confidence(0.9)
            .epoch("off", 1, 100)
            .epoch("on", 101, 200)
            .epoch("off", 201, 300)
            .seed(3)
            .threads(2)
            .settings();
    assertThat(typed.changed())
        .containsOnly(
            entry("rate", "2.5"),
            entry("preset", "calcium"),
            entry("blocks", "L=L*;R=r1,r2"),
            entry("condition", "stim,hum"),
            entry("exclude", "bad*"),
            entry("order", "bic"),
            entry("max-order", "7"),
            entry("window", "100"),
            entry("step", "25"),
            entry("measures", "gpdc,two-fit-gc"),
            entry("noise", "block"),
            entry("bands", "slow=0-0.5,fast=0.5-1"),
            entry("null", "trial-shuffle"),
            entry("surrogates", "99"),
            entry("alpha", "0.01"),
            entry("correction", "holm"),
            entry("confidence", "0.9"),
            entry("epochs", "off=1-100;on=101-200;off=201-300"),
            entry("seed", "3"),
            entry("threads", "2"));
    assertThat(core.order(3).autoBlocks(4).settings().changed())
        .containsOnly(entry("order", "3"), entry("blocks", "auto:4"));
    assertThat(core.autoBlocks().block("A", "a").settings().get("blocks")).isEqualTo("A=a");
    assertThat(core.with("null", Null.TRIAL_SHUFFLE).settings().get("null"))
        .isEqualTo("trial-shuffle");
    assertThat(core.preset(Preset.NONE).order(Criterion.AUTO).settings())
        .isEqualTo(Settings.defaults());
  }

  @Test
  void namesMayHoldTheSignsOfTheOptionsSyntax() {
    Recording recording =
        new Planted(1, 200, "a,1", "b;2", "c=\"3\"", " d", "e,5", "f;6").recording();
    Model model =
        core.order(1)
            .block("x=y;", "a,1", "b;2")
            .block("z", "c=\"3\"", " d")
            .condition("e,5")
            .exclude("f;6")
            .fit(recording);
    assertThat(model.blocks())
        .containsExactly(
            entry("x=y;", List.of("a,1", "b;2")), entry("z", List.of("c=\"3\"", " d")));
    assertThat(model.channels()).contains("e,5").doesNotContain("f;6");
  }

  @Test
  void badValuesAreRefusedUnderTheirOptionsNames() {
    Recording recording = new Planted(1, 400, "a", "b").recording();
    Map.<String, Runnable>of(
            "--rate: -1 is out of range", () -> core.rate(-1),
            "--alpha: 'NaN' is not a number", () -> core.alpha(Double.NaN),
            "--bands: 'a=1,b' cannot be a name", () -> core.band("a=1,b", 0, 1),
            "--bands: The band 'a=2-1' runs backwards", () -> core.band("a", 2, 1),
            "--blocks: The block 'A' has no channels", () -> core.block("A"),
            "--blocks: Two blocks are named 'A'", () -> core.block("A", "a").block("A", "b"),
            "--epochs: A comparison takes at least two",
                () -> core.epoch("a", 1, 200).analyze(recording),
            "--epochs: a=1-200 and b=200-400 overlap",
                () -> core.epoch("a", 1, 200).epoch("b", 200, 400).analyze(recording))
        .forEach(
            (message, call) ->
                assertThatThrownBy(call::run)
                    .isInstanceOf(BlockGcException.class)
                    .hasMessageStartingWith(message));
  }

  @Test
  void aProgressOutlastsLaterSetters() {
    Progress cancelled =
        new Progress() {
          @Override
          public boolean cancelled() {
            return true;
          }
        };
    assertThatThrownBy(
            () ->
                core.progress(cancelled)
                    .order(1)
                    .epoch("a", 1, 9)
                    .fit(new Planted(1, 200, "a", "b").recording()))
        .isInstanceOf(CancellationException.class);
  }
}
