package org.blockgc.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.blockgc.internal.read.Samples.SAMPLES;
import static org.blockgc.internal.read.Samples.assertRefused;
import static org.blockgc.internal.read.Samples.assertTraces;
import static org.blockgc.internal.read.Samples.notices;
import static org.blockgc.internal.read.Samples.read;
import static org.blockgc.internal.read.Samples.rows;
import static org.blockgc.internal.read.Samples.traces;
import static org.blockgc.internal.read.Samples.warnings;
import static org.blockgc.internal.read.Samples.with;
import static org.blockgc.internal.read.Samples.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.blockgc.BlockGC;
import org.blockgc.Settings;
import org.blockgc.data.Notice;
import org.blockgc.data.Progress;
import org.blockgc.data.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DelimitedTextTest {
  private static final String PLAIN = "a,b,c\n" + rows("{a},{b},{c}");

  @TempDir Path folder;

  @Test
  void everySeparatorDecimalMarkAndLineEndingGivesTheSameTraces() {
    for (String separator : List.of(",", ", ", ";", "; ", "\t", ",\t", "|", " ", "   ", " \t")) {
      for (String mark : separator.contains(",") ? List.of(".") : List.of(".", ",")) {
        for (String end : List.of("\n", "\r\n", "\r", separator + "\n")) {
          String text = PLAIN.replace(",", separator).replace(".", mark).replace("\n", end);
          assertTraces(read(folder, text), "a", "b", "c");
          assertTraces(read(folder, "Fish 3" + end + end + text + end + end), "a", "b", "c");
          assertTraces(read(folder, text.substring(text.indexOf("0"))), "ch1", "ch2", "ch3");
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void encodingsAreRecognised(String encoding, boolean marked) {
    String text = (marked ? "\ufeff" : "") + PLAIN.replace("a,", "Süd µ,");
    assertTraces(
        with().read(write(folder.resolve("t.csv"), text.getBytes(Charset.forName(encoding)))),
        "Süd µ",
        "b",
        "c");
  }

  @Test
  void anotherCodePageIsNamedAndCanBeGiven() {
    Path file =
        write(
            folder.resolve("t.csv"),
            PLAIN.replace("a,", "ядро,").getBytes(Charset.forName("windows-1251")));
    assertThat(notices(with().read(file))).contains("windows-1252", "--encoding");
    assertTraces(with("encoding=windows-1251").read(file), "ядро", "b", "c");
    assertRefused(() -> with("encoding=klingon"), "--encoding", "klingon");
  }

  @Test
  void aStrayByteDoesNotGarbleUtf8() {
    byte[] bytes = ("Title ?\n" + PLAIN.replace("a,", "Süd éà,")).getBytes(StandardCharsets.UTF_8);
    bytes[6] = (byte) 0xff;
    assertTraces(with().read(write(folder.resolve("t.csv"), bytes)), "Süd éà", "b", "c");
  }

  static Stream<String> dressedTables() {
    String body = rows("{a},{b},{c}");
    return Stream.of(
        "Report,,\n,,\n" + PLAIN + ",,\n,,\n",
        "# Exported: 2024-01-31, \"Zürich\n# Source: rig 2\n" + PLAIN,
        "Rate,30\nFrames,24\nGain,2\n" + PLAIN,
        "24,3,1\n" + PLAIN,
        "Left,,Right\n" + PLAIN,
        "sep=;\n" + PLAIN.replace(',', ';'),
        "# a,b,c\n" + body,
        "# a b c\n" + body.replace(',', ' '),
        "a,b,c\nmV,mV,mV\n" + body,
        "a,b,c\n(mV),[%],-\n" + body,
        PLAIN.replaceFirst("\n2\\.5", "\n\n# paused\n   \n2.5"),
        PLAIN + "End of export\n",
        PLAIN.strip(),
        "Size,512,512\nPixel,0.5,0.5\nStep,1,1\n" + PLAIN,
        "Interval=\t0.05 s\nChannelTitle=\ta\tb\tc\nRange=\t10 V\t10 V\t10 V\n"
            + rows("{t}\t{a}\t{b}\t{c}"),
        "```\n" + PLAIN + "```\n",
        PLAIN.replaceAll("([^,\n]+)", "\" $1\""),
        "Frame,a,b,c\n" + rows("{n},{a},{b},{c}\n,,,"),
        PLAIN + "\u001a",
        PLAIN.replaceAll("([^,\n]+)", "\"$1\""),
        PLAIN.replaceAll("([^,\n]+)", "\"$1\"").replace('.', ','),
        "a,b,c\n" + rows("{a}e0,+{b}E+00,{c}"),
        "a,b,c,Remarks\n" + rows("{a},{b},{c},\"seen, and fine\""),
        "a,b,c,Remarks\n" + rows("{a},{b},{c},"),
        ",a,b,c\n" + rows("{s},{a},{b},{c}"),
        "a b c\n" + rows("\"{n}\" {a} {b} {c}"),
        "#,a,b,c\n" + rows("{n},{a},{b},{c}"),
        "Frame,a,b,c\n" + rows("{n},{a},{b},{c}") + "Total,1,2,3\n");
  }

  @ParameterizedTest
  @MethodSource("dressedTables")
  void titlesCommentsUnitsAndTotalsAreLeftOut(String text) {
    Recording recording = read(folder, text);
    assertTraces(recording, "a", "b", "c");
    assertThat(warnings(recording)).isEmpty();
  }

  @Test
  void saysWhatWasReadAndLeftOut() {
    List<Notice> passedOn = new ArrayList<>();
    Progress progress =
        new Progress() {
          @Override
          public void notice(Notice notice) {
            passedOn.add(notice);
          }
        };
    Path file =
        write(
            folder.resolve("fish 3.v2.csv"),
            ("Title\nframe,time,a,b,c,who\n" + rows("{n},{t},{a},{b},{c},me") + "End\n")
                .getBytes(StandardCharsets.UTF_8));
    Recording recording = new BlockGC(Settings.defaults(), progress).read(file);
    assertThat(recording.name()).isEqualTo("fish 3.v2");
    assertThat(passedOn).isEqualTo(recording.notices());
    assertThat(notices(recording))
        .startsWith("Read 3 channels of 24 samples from fish 3.v2.csv, at 20 Hz")
        .contains("row 1:", "row 27:", "'frame'", "'who'");
  }

  @Test
  void theHashIsTheFilesSha256() throws NoSuchAlgorithmException {
    byte[] digest =
        MessageDigest.getInstance("SHA-256").digest(PLAIN.getBytes(StandardCharsets.UTF_8));
    assertThat(read(folder, PLAIN).hash()).isEqualTo(HexFormat.of().formatHex(digest));
  }

  @Test
  void gzipIsUnpacked() throws IOException {
    Path file = folder.resolve("fish.csv.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(PLAIN.getBytes(StandardCharsets.UTF_8));
    }
    assertTraces(with().read(file), "a", "b", "c");
    assertThat(with().read(file).name()).isEqualTo("fish");
  }

  @Test
  void numbersAsNamesAreAHeader() {
    assertTraces(read(folder, "0,1,2\n" + rows("{a},{b},{c}")), "0", "1", "2");
    assertTraces(read(folder, ",0,1,2\n" + rows("{s},{a},{b},{c}")), "0", "1", "2");
    assertTraces(read(folder, "time,007,12,9\n" + rows("{t},{a},{b},{c}")), "007", "12", "9");
    assertTraces(read(folder, "9,1.5,3\n" + rows("{a},{b},{c}"), "header=yes"), "9", "1.5", "3");
    assertThat(read(folder, "0,1,2\n" + rows("{a},{b},{c}"), "header=no").samples())
        .isEqualTo(SAMPLES + 1);
  }

  @Test
  void aHeaderThatCouldBeDataIsNamed() {
    assertThat(notices(read(folder, "0,10,20\n" + rows("{a},{b},{c}"))))
        .contains("Row 1", "--header no");
    assertThat(read(folder, "20,10,0\n" + rows("{a},{b},{c}")).samples()).isEqualTo(SAMPLES + 1);
  }

  @Test
  void channelsInRows() {
    List<String> rows =
        Arrays.stream(traces(SAMPLES))
            .map(
                trace ->
                    Arrays.stream(trace).mapToObj(String::valueOf).collect(Collectors.joining(",")))
            .toList();
    String counted =
        IntStream.range(0, SAMPLES).mapToObj(String::valueOf).collect(Collectors.joining(","));
    String named = "a," + rows.get(0) + "\nb," + rows.get(1) + "\nc," + rows.get(2);
    assertTraces(read(folder, String.join("\n", rows)), "ch1", "ch2", "ch3");
    assertTraces(read(folder, named), "a", "b", "c");
    assertTraces(read(folder, "," + counted + "\n" + named), "a", "b", "c");
    assertTraces(
        read(folder, "cell," + counted.replaceAll("(\\d+)", "f$1") + "\n" + named), "a", "b", "c");
    Recording timed = read(folder, "time," + rows("{t}").strip().replace('\n', ',') + "\n" + named);
    assertTraces(timed, "a", "b", "c");
    assertThat(timed.rate()).hasValue(20);
    assertThat(read(folder, String.join("\n", rows), "axes=time,channel").channels())
        .hasSize(SAMPLES);
  }

  @Test
  void aNamedTableMayHaveMoreChannelsThanSamples() {
    assertThat(read(folder, "a,b,c,d,e\n1.5,2,3,4,5\n2.5,1,5,2,1\n").channels()).hasSize(5);
  }

  @Test
  void aSquareWithoutNamesIsAmbiguous() {
    String square = "1.5,9,2\n4,1.5,3\n2,8,1.5\n";
    assertRefused(() -> read(folder, square), "--axes time,channel", "--axes channel,time");
    assertThat(read(folder, square, "axes=channel,time").trace(0)).containsExactly(1.5, 9, 2);
  }

  @Test
  void oneColumn() {
    assertThat(read(folder, "tail angle\n-0.5\n1.25\n3\n").channels())
        .containsExactly("tail angle");
    assertThat(read(folder, "tail\n-0,5\n1,25\n3,5\n").trace(0)).containsExactly(-0.5, 1.25, 3.5);
    assertRefused(
        () -> read(folder, "tail\n2,5\n1,25\n"),
        "'2,5'",
        "--decimal-mark comma",
        "--separator comma");
  }

  @Test
  void thousandsAreReadWhereTheyAreCertain() {
    double[] expected = {1234.5, -2000, 17.25};
    assertThat(read(folder, "a;b\n1.234,5;1\n-2.000;2\n17,25;1\n").trace(0))
        .containsExactly(expected);
    assertThat(read(folder, "a;b\n1\u00a0234,5;1\n\u22122 000;2\n17,25;1\n").trace(0))
        .containsExactly(expected);
    assertThat(read(folder, "a,b\n\"1,234.5\",1\n\"-2,000\",2\n17.25,1\n").trace(0))
        .containsExactly(expected);
    String unclear = "a\tb\n1,234\t1\n2,500\t3\n7,125\t2\n";
    assertRefused(() -> read(folder, unclear), "decimals or thousands", "--decimal-mark");
    assertThat(read(folder, unclear, "decimal-mark=comma").trace(0))
        .containsExactly(1.234, 2.5, 7.125);
    assertThat(read(folder, unclear, "decimal-mark=point").trace(0))
        .containsExactly(1234, 2500, 7125);
    assertRefused(
        () -> read(folder, "a;b\n1,5;1\n2.500;3\n7,25;2\n"), "row 3", "'2.500'", "--decimal-mark");
  }

  @Test
  void aLateDecimalMarkDecides() {
    assertThat(read(folder, "a;b\n" + "1;2\n2;1\n".repeat(200) + "1,5;2\n").value(0, 400))
        .isEqualTo(1.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NaN", "nan", "NA", "n/a", "Inf", "-Infinity", "#N/A", "#DIV/0!"})
  void missingCellsBecomeNaNAndTheirRowIsNamed(String cell) {
    Recording recording = read(folder, "Title\na,b\n1.5,2\n" + cell + ",3\n2.5,1\n");
    assertThat(recording.trace(0)).containsExactly(1.5, Double.NaN, 2.5);
    assertThat(notices(recording)).contains("channel 'a' in row 4");
  }

  @Test
  void aRowOfEmptyCellsMayBeALostSample() {
    assertThat(warnings(read(folder, "a,b\n1.5,2\n,\n2.5,1\n3,3\n"))).contains("row 3", "NaN");
  }

  @Test
  void flawsAreNamedByRowAndColumn() {
    assertRefused(
        () -> read(folder, PLAIN.replaceFirst("\n0\\.0", "\nabout 0")),
        "row 2",
        "'a'",
        "'about 0'");
    assertRefused(
        () -> read(folder, PLAIN.replaceFirst("12\\.75", "1e999")), "row 3", "'b'", "'1e999'");
    assertRefused(() -> read(folder, "a,b\n" + rows("{a} mV,{b}")), "row 2", "'0.0 mV'");
    assertRefused(
        () -> read(folder, "a,b\n(1.5),(2)\n(3),(4)\n" + rows("{a},{b}")),
        "row 2",
        "'a'",
        "'(1.5)'");
    assertRefused(
        () -> read(folder, "1.5,oops,2.5\n" + rows("{a},{b},{c}")),
        "row 1",
        "'oops'",
        "--header yes");
    assertRefused(() -> read(folder, PLAIN + PLAIN), "row 26", "repeated header");
    assertRefused(() -> read(folder, PLAIN + "1.5,2"), "Row 26", "cut short");
    assertRefused(() -> read(folder, PLAIN.replaceFirst("23\\.0", "23,0")), "Row 3", "4 cells");
    assertRefused(() -> read(folder, PLAIN.replace('.', ',')), "3 names", "6 cells", "semicolons");
    assertRefused(
        () -> read(folder, PLAIN.replaceFirst("12\\.75", "\"12.75")), "row 3", "never closes");
  }

  @Test
  void whatIsNoTableIsNamed() {
    assertRefused(() -> read(folder, ""), "empty");
    assertRefused(() -> read(folder, "a,b,c\n"), "no rows of numbers");
    assertRefused(() -> read(folder, "{\"format\": \"blockgc-model\"}"), "JSON");
    assertRefused(() -> read(folder, "II*\0...."), "Extract Traces");
    assertRefused(() -> read(folder, "\1\2\3\4\5\6\7"), "neither text");
    assertRefused(() -> with().read(folder), "folder", "batch");
    assertRefused(
        () -> with().read(folder.resolve("trace.csv")), "There is no file", "'traces.csv'");
  }

  @Test
  void aLongFileReportsProgressAndCanBeCancelled() {
    Path file =
        write(
            folder.resolve("long.csv"),
            ("a,b,c\n" + rows("{a},{b},{c}").repeat(4000)).getBytes(StandardCharsets.UTF_8));
    List<Double> fractions = new ArrayList<>();
    Progress progress =
        new Progress() {
          @Override
          public void report(String step, double fraction) {
            fractions.add(fraction);
          }

          @Override
          public boolean cancelled() {
            return fractions.size() == 3;
          }
        };
    assertThatThrownBy(() -> new BlockGC(Settings.defaults(), progress).read(file))
        .isInstanceOf(CancellationException.class);
    assertThat(fractions).isSorted().doesNotHaveDuplicates().allMatch(fraction -> fraction < 0.9);
  }
}
