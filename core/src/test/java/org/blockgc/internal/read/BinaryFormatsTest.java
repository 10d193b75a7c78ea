package org.blockgc.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.blockgc.internal.read.Samples.SAMPLES;
import static org.blockgc.internal.read.Samples.assertRefused;
import static org.blockgc.internal.read.Samples.assertTraces;
import static org.blockgc.internal.read.Samples.file;
import static org.blockgc.internal.read.Samples.notices;
import static org.blockgc.internal.read.Samples.traces;
import static org.blockgc.internal.read.Samples.value;
import static org.blockgc.internal.read.Samples.warnings;
import static org.blockgc.internal.read.Samples.with;
import static org.blockgc.internal.read.Samples.write;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.blockgc.data.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BinaryFormatsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "rows.npy, ch1 ch2 ch3, 0, 24",
    "columns-fortran.npy, ch1 ch2 ch3, 0, 24",
    "half.npy, ch1 ch2 ch3, 0, 24",
    "version2.npy, ch1 ch2 ch3, 0, 24",
    "trials.npy, ch1 ch2 ch3, 0, 24 24",
    "named.npz, a b c, 20, 24",
    "plain-v6.mat, a b c, 20, 24",
    "plain-v7.mat, a b c, 20, 24",
    "plain-v73.mat, a b c, 20, 24",
    "vectors.mat, a b c, 20, 24",
    "electrodes.mat, E1 E2 E10, 20, 24 24",
    "fieldtrip.mat, a b c, 20, 24 20",
    "fieldtrip-v73.mat, a b c, 20, 24 20",
    "eeglab.set, a b c, 20, 24 24",
    "Fall.mat, roi0 roi1 roi2, 20, 24",
    "plain.h5, a b c, 29.97, 24",
    "caiman.hdf5, roi0 roi1 roi2, 20, 24",
    "ophys.nwb, roi10 roi11 roi12, 20, 24",
    "ecephys.nwb, ch0 ch1 ch2, 20, 24",
    "continuous.edf, a b c, 12, 24",
    "gaps.edf, a b c, 12, 24",
    "unfinished.bdf, a b c, 12, 24",
    "book.xlsx, a b c, 20, 24"
  })
  void isReadWithoutOptionsWhateverItsName(String name, String channels, double rate, String trials)
      throws IOException {
    Recording recording = with().read(Files.copy(file(name), folder.resolve("recording.dat")));
    int[] lengths = Arrays.stream(trials.split(" ")).mapToInt(Integer::parseInt).toArray();
    assertThat(recording.channels()).containsExactly(channels.split(" "));
    assertThat(recording.rate().orElse(0)).isEqualTo(rate);
    assertThat(recording.trialLengths()).isEqualTo(lengths);
    assertThat(traces(recording)).isDeepEqualTo(traces(lengths));
  }

  @Test
  void signedIntegers() {
    assertThat(with().read(file("quarters.npy")).value(2, 1)).isEqualTo(-4 * value(2, 1, 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Fall.mat", "ophys.nwb", "mouse", "mouse/suite2p/plane0/F.npy"})
  void theNeuropilComesWithRawFluorescence(String name) {
    Recording recording = with().read(file(name));
    assertThat(recording.value(2, 5)).isEqualTo(value(2, 5, 0));
    assertThat(recording.neuropil().orElseThrow().value(2, 5)).isEqualTo(value(2, 5, 0) / 2);
    assertThat(notices(recording)).contains("roi", "not accepted");
  }

  @Test
  void suite2pPlanesAreJoinedOrChosen() {
    Recording both = with().read(file("mouse"));
    assertThat(both.channels()).hasSize(6).startsWith("plane0_roi0").endsWith("plane1_roi2");
    assertThat(both.samples()).isEqualTo(SAMPLES);
    assertThat(both.value(4, 3)).isEqualTo(value(1, 3, 1));
    assertThat(with("dataset=plane1").read(file("mouse/suite2p")).trace(1))
        .isEqualTo(both.trace(4));
    assertThat(
            Stream.of(
                    "mouse", "mouse/suite2p", "mouse/suite2p/plane1", "mouse/suite2p/plane1/F.npy")
                .map(name -> with().read(file(name)).name()))
        .containsExactly("mouse", "mouse", "mouse-plane1", "mouse-plane1");
  }

  @Test
  void aChangedChoiceOfCellsCountsAndChangesTheHash() throws IOException {
    Path mat = Files.copy(file("Fall.mat"), folder.resolve("Fall.mat"));
    String before = with().read(mat).hash();
    byte[] cells = Files.readAllBytes(file("mouse/suite2p/plane0/iscell.npy"));
    Arrays.fill(cells, 128, 136, (byte) 0);
    write(folder.resolve("iscell.npy"), cells);
    assertThat(with().read(mat).channels()).containsExactly("roi1", "roi2");
    assertThat(with().read(mat).hash()).isNotEqualTo(before);
  }

  @Test
  void filesOfTwoRunsAreRefused() throws IOException {
    Files.copy(file("mouse/suite2p/plane0/F.npy"), folder.resolve("F.npy"));
    Files.copy(file("mouse/suite2p/plane1/Fneu.npy"), folder.resolve("Fneu.npy"));
    assertRefused(() -> with().read(folder), "'Fneu.npy' (4 x 24)", "'F.npy' (4 x 25)");
  }

  @Test
  void formulasGiveTheirValuesHoweverManySignsTheyEscape() throws IOException {
    Path book = Files.copy(file("book.xlsx"), folder.resolve("book.xlsx"));
    try (FileSystem parts = FileSystems.newFileSystem(book)) {
      Path sheet = parts.getPath("xl/worksheets/sheet2.xml");
      Files.writeString(
          sheet,
          Files.readString(sheet).replace("<v>", "<f>" + "A1&lt;".repeat(1500) + "1</f><v>"));
    }
    assertTraces(with().read(book), "a", "b", "c");
  }

  @Test
  void aPickleIsNeverLoaded() {
    assertRefused(() -> with().read(file("pickle.npy")), "pickle", "never loaded");
  }

  @Test
  void whatIsAmbiguousNamesTheOptionThatSettlesIt() {
    assertRefused(
        () -> with().read(file("rivals.mat")), "'dff' (3 x 24)", "'raw' (3 x 24)", "--dataset");
    assertTraces(with("dataset=dff").read(file("rivals.mat")), "ch1", "ch2", "ch3");
    assertThat(notices(with("dataset=dff").read(file("rivals.mat"))))
        .contains("'raw'", "'spectrum'");
    assertRefused(() -> with("dataset=df").read(file("rivals.mat")), "'df'", "'dff' and 'raw'");
    assertRefused(() -> with().read(file("two-sheets.xlsx")), "'Traces' and 'Again'", "--dataset");
    assertThat(with("dataset=again").read(file("two-sheets.xlsx")).value(0, 0)).isNaN();
    assertThat(warnings(with().read(file("trials.npy")))).contains("trial,channel,time", "--axes");
    Recording turned = with("axes=channel,trial,time").read(file("trials.npy"));
    assertThat(turned.trialLengths()).hasSize(3);
    assertThat(turned.value(1, SAMPLES)).isEqualTo(value(1, 0, 1));
    assertThat(warnings(turned)).isEmpty();
    assertRefused(
        () -> with("axes=time,channel").read(file("trials.npy")), "(2 x 3 x 24)", "--axes");
    assertRefused(() -> with("axes=time,time"), "--axes");
  }

  @Test
  void otherDatasetsCanBeChosen() {
    assertThat(with("dataset=c,a").read(file("vectors.mat")).channels()).containsExactly("c", "a");
    assertThat(with("dataset=E1*", "axes=channel,time").read(file("electrodes.mat")).channels())
        .containsExactly("E1_1", "E1_2", "E10_1", "E10_2");
    assertThat(with("dataset=Neuropil/plane0").read(file("ophys.nwb")).value(1, 1))
        .isEqualTo(value(1, 1, 0) / 2);
    assertThat(with("dataset=estimates/C").read(file("caiman.hdf5")).value(1, 1))
        .isEqualTo(value(1, 1, 0) - 1);
  }

  @Test
  void edfSignalsOfAnotherRateAreLeftOutOrChosen() {
    assertThat(notices(with().read(file("continuous.edf"))))
        .contains("'slow'", "2 Hz", "'EDF Annotations'");
    assertThat(with("dataset=slow").read(file("continuous.edf")).rate()).hasValue(2);
    assertRefused(
        () -> with("dataset=a,slow").read(file("continuous.edf")),
        "'slow' has 2 Hz",
        "'a' has 12 Hz");
    assertThat(warnings(with().read(file("gaps.edf")))).contains("--split-at-jumps");
    assertThat(with("split-at-jumps=true").read(file("gaps.edf")).trialLengths())
        .containsExactly(12, 12);
  }

  @Test
  void aSheetMayHoldIsoDatesAndNaN(@TempDir Path folder) throws IOException {
    String sheet =
        Samples.rows("<row><c t='d'><v>2024-01-31T12:00:00.{s}</v></c><c><v>{a}</v></c></row>")
            .replaceAll("00\\.(\\d)<", "00.0$1<")
            .replaceFirst("<v>0.0<", "<v>NaN<");
    Map<String, String> parts =
        Map.of(
            "xl/workbook.xml", "<workbook><sheet name='s' id='1'/></workbook>",
            "xl/_rels/workbook.xml.rels", "<Relationship Id='1' Target='s.xml'/>",
            "xl/s.xml",
                "<sheetData><row><c t='str'><v>time</v></c><c t='str'><v>a</v></c></row>"
                    + sheet
                    + "</sheetData>");
    Path book = folder.resolve("dates.xlsx");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(book))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        out.putNextEntry(new ZipEntry(part.getKey()));
        out.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    Recording recording = with().read(book);
    assertThat(recording.rate()).hasValue(100);
    assertThat(recording.trace(0)).startsWith(Double.NaN, Samples.value(0, 1, 0));
  }
}
