package org.blockgc.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.blockgc.internal.read.Samples.SAMPLES;
import static org.blockgc.internal.read.Samples.assertRefused;
import static org.blockgc.internal.read.Samples.assertTraces;
import static org.blockgc.internal.read.Samples.notices;
import static org.blockgc.internal.read.Samples.read;
import static org.blockgc.internal.read.Samples.rows;
import static org.blockgc.internal.read.Samples.traces;
import static org.blockgc.internal.read.Samples.value;
import static org.blockgc.internal.read.Samples.warnings;
import static org.blockgc.internal.read.Samples.with;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockgc.BlockGC;
import org.blockgc.data.Position;
import org.blockgc.data.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tables of microscopes, photometry and data frames. */
class TableLayoutsTest {
  static final String LEICA =
      "Channel 1\nAxis [s],a,b,c\n"
          + rows("{t},{a},{b},{c}")
          + "Channel 2\nAxis [s],a,b,c\n"
          + rows("{t},{c},{b},{a}");
  static final String METAFLUOR =
      "\"File:\",\"a.LOG\"\n"
          + "\"Region\",\"Location\",\"Area\"\n"
          + "1,\"(10, 20)\",25\n"
          + "\"Time (sec)\",\"R1 W1 Avg\",\"R1 R1\",\"R2 W1 Avg\",\"R2 R1\",\"R3 W1 Avg\",\"R3"
          + " R1\"\n"
          + "0.00, \"Clock reset\"\n"
          + rows("{t}, {c}, {a}, {a}, {b}, {b}, {c}")
              .replace("\n0.5,", "\n0.47, \"10 uM ATP\"\n0.5,");
  static final String ZEN =
      "Time::Relative Time!!R,Markers::Markers!!S,"
          + IntStream.of(1, 2, 3)
              .mapToObj(
                  r ->
                      "Channel1_R#_Area::GFP_R#_Area!!R,Channel1_R#_IntensityMean::GFP_R#_IntensityMean!!R,"
                          .replace("#", "" + r))
              .collect(Collectors.joining())
          + "Focus::Focus Position!!R\nMs,,,,,,,,\n"
          + rows("{s}00,,7,{a},8,{b},9,{c},5.5");
  static final String PHOTOMETRY =
      "FrameCounter,SystemTimestamp,LedState,ComputerTimestamp,Input0,G0,G1,G2\n"
          + rows("{s}0,{s}.0,258,{s}000,1,{a},{b},{c}\n{s}5,{s}.5,1,{s}500,0,{c},{a},{b}");
  static final String LONG =
      "frame,cell_id,x,y,accepted,raw,dff\n"
          + rows(
              "{s},4,1,2,True,{b},{a}\n"
                  + "{s},7,3,4,False,{a},{c}\n"
                  + "{s},8,5,6,True,{c},{b}\n"
                  + "{s},9,7,8,True,{a},{c}");

  @TempDir Path folder;

  private static String repeated(IntFunction<Object> cell) {
    return IntStream.range(0, SAMPLES)
        .mapToObj(s -> "" + cell.apply(s))
        .collect(Collectors.joining(","));
  }

  /** A cell in each row, after a header and each row's own start. */
  static String inRows(String header, String... starts) {
    return header
        + "\n"
        + IntStream.range(0, starts.length)
            .mapToObj(c -> starts[c] + repeated(s -> value(c, s, 0)) + "\n")
            .collect(Collectors.joining());
  }

  @Test
  void oneOfSeveralTablesIsReadAndTheOthersAreOffered() {
    Recording first = read(folder, LEICA);
    assertTraces(first, "a", "b", "c");
    assertThat(first.rate()).hasValue(20);
    assertThat(notices(first)).contains("--dataset 'Channel 2'");
    assertThat(read(folder, LEICA, "dataset=Channel 2").trace(0)).isEqualTo(first.trace(2));
    assertRefused(() -> read(folder, LEICA, "dataset=Channel 3"), "'Channel 1' and 'Channel 2'");
    String beside = "Axis [s],a,b,c,Axis [s],a,b,c\n" + rows("{t},{c},{b},{a},{t},{a},{b},{c}");
    assertTraces(read(folder, beside, "dataset=table 2"), "a", "b", "c");
  }

  @Test
  void aHeaderThatComesAgainWhileTimeRunsOnIsNoNewTable() {
    String header = "Time (sec),a,b,c\n";
    assertTraces(
        read(folder, header + rows("{t},{a},{b},{c}").replace("\n0.5,", "\n" + header + "0.5,")),
        "a",
        "b",
        "c");
    assertRefused(
        () -> read(folder, (header + rows("{t},{a},{b},{c}")).repeat(2)), "row 26", "'table 1'");
  }

  @Test
  void metaFluorGivesItsRatiosWithoutItsEvents() {
    Recording recording = read(folder, METAFLUOR);
    assertTraces(recording, "R1 R1", "R2 R1", "R3 R1");
    assertThat(recording.rate()).hasValue(20);
    assertThat(notices(recording)).contains("'10 uM ATP' at 0.47 (row 16)");
    assertThat(warnings(recording)).isEmpty();
    assertThat(read(folder, METAFLUOR, "dataset=W1 Avg").trace(1)).isEqualTo(recording.trace(0));
  }

  @Test
  void zenAndNikonGiveOneQuantityOfEachRoi() {
    assertTraces(read(folder, ZEN), "GFP_R1", "GFP_R2", "GFP_R3");
    assertThat(read(folder, ZEN).rate()).hasValue(10);
    String nikon =
        "Time [m:s],ND.T,ND.M,Events,#1 (340),#1 (Ratio),#2 (340),#2 (Ratio),#3 (340),#3 (Ratio)\n"
            + rows("{s}:00.0,{n},1,,{b},{a},{c},{b},{a},{c}");
    assertTraces(read(folder, nikon), "#1 (Ratio)", "#2 (Ratio)", "#3 (Ratio)");
    assertThat(read(folder, nikon).rate()).hasValue(1 / 60.0);
  }

  @Test
  void whatNamesARoiIsNoQuantity() {
    assertTraces(
        read(folder, "#1 (left),#2 (left),#3 (right)\n" + rows("{a},{b},{c}")),
        "#1 (left)",
        "#2 (left)",
        "#3 (right)");
  }

  @Test
  void summariesAreNoChannelsUnlessTheyOnlySoundSo() {
    assertTraces(
        read(folder, " ,a,b,c,Average,Err\n" + rows("{n},{a},{b},{c},{b},{a}")), "a", "b", "c");
    assertThat(read(folder, "a,b,Avg,SEM\n" + rows("{a},{a},{a},{b}")).channels())
        .containsExactly("a", "b");
    assertTraces(read(folder, "a,b,Average\n" + rows("{a},{b},{c}")), "a", "b", "Average");
  }

  @Test
  void photometryGivesTheRowsOfOneLed() {
    Recording blue = read(folder, PHOTOMETRY);
    assertTraces(blue, "G0", "G1", "G2");
    assertThat(blue.rate()).hasValue(1);
    assertThat(warnings(blue)).isEmpty();
    assertThat(read(folder, PHOTOMETRY, "dataset=415").trace(0)).isEqualTo(blue.trace(2));
    String colours = "LED,a,b,c\n" + rows("one,{c},{b},{a}\ntwo,{a},{b},{c}");
    assertRefused(() -> read(folder, colours), "'one' and 'two'", "--dataset");
    assertTraces(read(folder, colours, "dataset=two"), "a", "b", "c");
  }

  @Test
  void staggeredClocksAreNamed() {
    Recording recording =
        read(
            folder,
            "Frame_1,a,Time_1,Frame_2,b,Time_2,c\n" + rows("{n}0,{a},{s}.0,{n}5,{b},{s}.5,{c}"));
    assertTraces(recording, "a", "b", "c");
    assertThat(warnings(recording)).contains("sampled in turn");
  }

  @Test
  void aLongTableIsPivoted() {
    Recording recording = read(folder, LONG, "dataset=dff");
    assertTraces(recording, "cell4", "cell8", "cell9");
    assertThat(recording.positions()).containsEntry("cell8", new Position(5, 6));
    assertRefused(() -> read(folder, LONG), "'raw' and 'dff'", "--dataset");
    assertTraces(
        with("dataset=dff").read(BlockGC.readTable(folder.resolve("traces.csv"))),
        "cell4",
        "cell8",
        "cell9");
    assertTraces(
        read(folder, "Cell ID,dff\n" + rows("x,{a}") + rows("y,{b}") + rows("z,{c}")),
        "x",
        "y",
        "z");
    assertTraces(
        read(folder, "time,obj,v\n" + rows("{t},1,{a}\n{t},2,{b}\n{t},3,{c}")),
        "obj1",
        "obj2",
        "obj3");
    assertTraces(
        read(
            folder,
            " ,Label,Mean,Max\n"
                + rows("{n}1,s:p:{n},{a},{b}\n{n}2,s:q:{n},{b},{c}\n{n}3,s:r:{n},{c},{a}")),
        "p",
        "q",
        "r");
    assertTraces(
        read(folder, "Area,Mean,Slice\n" + rows("4,{a},{n}\n5,{b},{n}\n6,{c},{n}")),
        "roi1",
        "roi2",
        "roi3");
  }

  @Test
  void aLongTableIsMatchedByItsClockAndNotByItsOrder() {
    List<String> lines = new ArrayList<>(rows("{t},a,{a}\n{t},b,{b}").lines().toList());
    lines.remove(7);
    Collections.shuffle(lines, new Random(1));
    Recording recording =
        read(folder, "time,roi,v\n" + String.join("\n", lines)).only(List.of("a", "b"));
    assertThat(recording.rate()).hasValue(20);
    assertThat(recording.trace(0)).isEqualTo(traces(SAMPLES)[0]);
    assertThat(recording.value(1, 3)).isNaN();
    assertThat(recording.value(1, 4)).isEqualTo(value(1, 4, 0));
    assertRefused(
        () -> read(folder, "time,roi,v\n" + rows("{t},a,{a}") + rows("10{s},b,{b}")),
        "do not share their times");
  }

  @Test
  void aLongTableWithASecondKeyAsksWhatItMeans() {
    String text =
        "plane,time,roi,v\n" + rows("1,{t},a,{a}\n1,{t},b,{b}") + rows("2,{t},a,{c}\n2,{t},b,{a}");
    assertRefused(() -> read(folder, text), "row 2 and row 50", "--channel-column 'plane,roi'");
    assertThat(read(folder, text, "channel-column=plane,roi").channels())
        .containsExactly("plane1_a", "plane1_b", "plane2_a", "plane2_b");
    assertThat(read(folder, text, "trial-column=plane").trialLengths())
        .containsExactly(SAMPLES, SAMPLES);
  }

  @Test
  void columnsAfterTheNumberedOnesDescribeTheCellsToo() {
    String text =
        inRows("," + repeated(s -> "V" + (s + 1)), "a,", "b,", "c,")
            .replace("\n", ",4,5,seen\n")
            .replaceFirst("4,5,seen", "x,y,Remarks");
    Recording recording = read(folder, text);
    assertTraces(recording, "a", "b", "c");
    assertThat(recording.positions()).containsEntry("b", new Position(4, 5));
    assertThat(notices(recording)).contains("Left out column 'Remarks'");
  }

  @Test
  void aRowOfUnitsIsKnownByItsUnitOfTimeInAnyColumn() {
    Recording recording = read(folder, "a,b,c,Time\nlux,RFU,RFU,ms\n" + rows("{a},{b},{c},{s}00"));
    assertTraces(recording, "a", "b", "c");
    assertThat(recording.rate()).hasValue(10);
  }

  @Test
  void anEmptyColumnDoesNotCostPhotometryItsFirstFrame() {
    String text =
        "LedState,G0,G1,G2\n"
            + rows("2,{a},{b},{c}\n1,{c},{a},{b}").replaceFirst("2,.*", "7,3,13,23");
    assertThat(read(folder, text).samples()).isEqualTo(SAMPLES);
    assertThat(read(folder, text.replace("\n", ",\n")).samples()).isEqualTo(SAMPLES);
  }

  @Test
  void cellsInRowsAsRMatlabAndPandasWriteThem() {
    assertTraces(
        read(
            folder,
            inRows("\"\"," + repeated(s -> "\"V" + (s + 1) + "\""), "\"1\",", "\"2\",", "\"3\",")),
        "1",
        "2",
        "3");
    assertTraces(
        read(folder, inRows(repeated(s -> "Var" + (s + 1)), "", "", "")), "ch1", "ch2", "ch3");
    assertTraces(read(folder, inRows("," + repeated(s -> s), "0,", "4,", "7,")), "0", "4", "7");
    Recording described =
        read(
            folder,
            inRows(
                "roi,x,y,iscell," + repeated(s -> "t_" + s / 20.0),
                "a,1,2,1,",
                "b,3,4,1,",
                "c,5,6,1,",
                "d,7,8,0,"));
    assertTraces(described, "a", "b", "c");
    assertThat(described.rate()).hasValue(20);
    assertThat(described.positions()).containsEntry("b", new Position(3, 4));
    assertThat(read(folder, inRows(repeated(s -> "ROI" + s), "", "", "")).channels())
        .hasSize(SAMPLES);
  }

  @Test
  void multiMeasureGivesCentroids() {
    assertThat(read(folder, "Mean1,X1,Y1,Mean2,X2,Y2\n" + rows("{a},1,2,{b},3,4")).positions())
        .containsExactly(
            Map.entry("Mean1", new Position(1, 2)), Map.entry("Mean2", new Position(3, 4)));
  }
}
