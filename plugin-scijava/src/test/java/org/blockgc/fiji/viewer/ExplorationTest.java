package org.blockgc.fiji.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ij.ImagePlus;
import java.awt.Point;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.JTextArea;
import org.blockgc.Analysis;
import org.blockgc.BlockGC;
import org.blockgc.data.Progress;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;
import org.blockgc.fiji.host.Parts;
import org.blockgc.fiji.host.Wording;
import org.blockgc.fiji.movie.Extraction;
import org.blockgc.fiji.movie.Movie;
import org.blockgc.fiji.movie.MovieCells;
import org.blockgc.fiji.movie.RoiSource;
import org.blockgc.fiji.movie.SimulatedMovie;
import org.blockgc.fiji.network.FigureFile;
import org.blockgc.fiji.network.Layer;
import org.blockgc.fiji.network.LinkVerdict;
import org.blockgc.fiji.network.NetworkLink;
import org.blockgc.fiji.network.Period;
import org.blockgc.fiji.network.Sketch;
import org.blockgc.fiji.output.ResultsFolder;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplorationTest {
  private static Recording recording;
  private static MovieCells movieCells;
  private static Analysis plain;

  @TempDir Path folder;

  @BeforeAll
  static void analyse() {
    Recording cells = SimulatedMovie.cells(3, 2, 2, 2400);
    ImagePlus movie = SimulatedMovie.of("fish", cells, 96, 0);
    Extraction extraction =
        Extraction.of(new Movie(movie, 1, 1), RoiSource.read("overlay", movie), Progress.NONE);
    recording = extraction.recording().withRate(10).withBlocks(cells.blocks());
    movieCells = extraction.movieCells();
    plain =
        core().with("bands", "slow=0-1,fast=1-5").with("measures", "bpdc,gpdc").analyze(recording);
  }

  private static BlockGC core() {
    return new BlockGC()
        .with("preset", "calcium")
        .with("measures", "bpdc")
        .with("order", 2)
        .with("null", "wild")
        .with("surrogates", 1999);
  }

  private static Exploration explore(Analysis analysis) {
    return new Exploration(ViewedResult.of("fish", analysis, Optional.of(movieCells)), "bpdc");
  }

  private static List<String> lagged(Exploration exploration) {
    return exploration.links().stream()
        .filter(link -> link.verdict() != LinkVerdict.SAME_FRAME)
        .map(link -> link.source() + ">" + link.target())
        .toList();
  }

  private static List<String> inTable(Table edges, Predicate<Integer> wanted) {
    return IntStream.range(0, edges.rows())
        .filter(row -> edges.flag(row, "significant") && wanted.test(row))
        .mapToObj(row -> edges.text(row, "source") + ">" + edges.text(row, "target"))
        .toList();
  }

  @Test
  void eachMeasureAndBandShowsTheTablesSignificantLinks() {
    Exploration exploration = explore(plain);
    Table edges = plain.table("edges");
    Set<List<String>> shown = new HashSet<>();
    for (String measure : List.of("gpdc", "bpdc")) {
      for (String band : List.of("fast", "slow")) {
        exploration.show(new Layer(measure, band, exploration.layer().period(), Double.NaN));
        shown.add(lagged(exploration));
        assertThat(lagged(exploration))
            .containsExactlyInAnyOrderElementsOf(
                inTable(
                    edges,
                    r ->
                        edges.text(r, "measure").equals(measure)
                            && edges.text(r, "band").equals(band)));
      }
    }
    assertThat(shown).hasSizeGreaterThan(2);
    NetworkLink top = exploration.links().get(0);
    assertThat(IntStream.range(0, edges.rows()).mapToDouble(row -> edges.number(row, "excess")))
        .contains(top.strength());
  }

  @Test
  void clicksOnTheMapSelectABlockThenALinkThenNothing() {
    Exploration exploration = explore(plain);
    JPanel panel = new ViewerPanel(exploration, Wording.FIELDS, new JButton()).panel();
    MapView map = Parts.named(panel, "map", MapView.class);
    map.setSize(500, 570);
    NetworkLink link = exploration.links().get(0);
    Rectangle2D cell = exploration.stage().shapes().get(link.target() + "1").getBounds2D();
    Parts.click(map, map.onScreen(new Point2D.Double(cell.getCenterX(), cell.getCenterY())));
    assertThat(exploration.selected()).containsExactly(link.target());
    assertThat(exploration.links()).allMatch(shown -> shown.touches(Set.of(link.target())));
    assertThat(Parts.named(panel, "selection", JTextArea.class).getText())
        .containsPattern(link.target() + " is driven by .*" + link.source());

    JTable table = Parts.named(panel, "links", JTable.class);
    assertThat(table.getRowCount()).isEqualTo(exploration.links().size());
    Sketch.Trail trail =
        map.sketch().trails().stream().filter(t -> t.link().equals(link)).findFirst().orElseThrow();
    Parts.click(
        map,
        map.onScreen(
            new Point2D.Double(
                (trail.from().getX() + trail.to().getX()) / 2,
                (trail.from().getY() + trail.to().getY()) / 2)));
    assertThat(exploration.chosen()).contains(link);
    assertThat(table.getValueAt(table.getSelectedRow(), 0)).isEqualTo(link.source());
    assertThat(
            Parts.named(panel, "spectrum", JPanel.class).getAccessibleContext().getAccessibleName())
        .isEqualTo(link.source() + " → " + link.target() + " by frequency");

    Parts.click(map, new Point(1, 1));
    assertThat(exploration.selected()).isEmpty();
    assertThat(table.getSelectedRow()).isEqualTo(-1);
    int last = table.getRowCount() - 1;
    table.setRowSelectionInterval(last, last);
    assertThat(exploration.chosen()).contains(exploration.links().get(last));
  }

  @Test
  void aFrameShowsTheWindowAroundItInTheRecordingsOwnTime() {
    Exploration exploration =
        explore(
            core()
                .with("range", "401-2400")
                .with("window", 1000)
                .with("step", 500)
                .analyze(recording));
    exploration.showFrame(1350);
    assertThat(exploration.frameAt(exploration.layer().time())).isCloseTo(1400, within(2.0));
    exploration.showFrame(1);
    assertThat(exploration.frameAt(exploration.layer().time())).isCloseTo(900, within(2.0));
  }

  @Test
  void aLinkThatEndsIsWeakerInTheLaterEpoch() {
    Random random = new Random(3);
    double[][] traces = new double[2][1200];
    for (int t = 1; t < 1200; t++) {
      traces[0][t] = random.nextGaussian();
      traces[1][t] = random.nextGaussian() + (t < 600 ? 0.8 * traces[0][t - 1] : 0);
    }
    Analysis analysis =
        new BlockGC()
            .with("order", 1)
            .with("measures", "bpdc")
            .with("epochs", "before=1-600;after=601-1200")
            .analyze(Recording.of(List.of("x", "y"), traces));
    Exploration exploration =
        new Exploration(ViewedResult.of("xy", analysis, Optional.empty()), "auto");
    assertThat(lagged(exploration)).containsExactly("x>y");
    exploration.show(exploration.layer().in(new Period("after", "")));
    assertThat(lagged(exploration)).isEmpty();
    exploration.show(exploration.layer().in(new Period("after", "before")));
    assertThat(exploration.links())
        .singleElement()
        .extracting(NetworkLink::verdict)
        .isEqualTo(LinkVerdict.WEAKER);
  }

  @Test
  void aResultsFolderReopensWithItsCellsLinksSpectraAndTraces() throws IOException {
    ResultsFolder.save(new BlockGC(), plain, Optional.of(movieCells), folder);
    Exploration live = explore(plain);
    Exploration again =
        new Exploration(ResultsFolder.open(folder, title -> Optional.empty()), "bpdc");
    assertThat(again.links()).isEqualTo(live.links());
    assertThat(again.nodes()).isEqualTo(live.nodes());
    assertThat(again.stage().shapes()).isEqualTo(live.stage().shapes());
    NetworkLink link = live.links().get(0);
    assertThat(again.spectra().of(again.layer(), link).orElseThrow().values())
        .isEqualTo(live.spectra().of(live.layer(), link).orElseThrow().values());
    assertThat(again.viewed().traces().orElseThrow().value(3, 7))
        .isCloseTo(recording.value(3, 7), within(1e-3));
    assertThat(again.viewed().rate()).hasValue(10);

    core().analyze(recording).save(folder);
    assertThat(ResultsFolder.open(folder, title -> Optional.empty()).movieCells())
        .as("of other results")
        .isEmpty();
  }

  @Test
  void aFigureIsWellFormedSvgWithNamesAsTextOrALargePng() throws Exception {
    Exploration exploration = explore(plain);
    Map<String, List<String>> nodes = new LinkedHashMap<>(exploration.nodes());
    nodes.put("<b>&", nodes.remove("C"));
    for (String name : List.of("a.svg", "a.png")) {
      FigureFile.save(exploration.stage(), nodes, exploration.shown(), folder.resolve(name));
    }
    assertThat(
            javax.xml.parsers.DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("a.svg").toFile())
                .getDocumentElement()
                .getTextContent())
        .contains("<b>&", "bpdc, slow");
    assertThat(ImageIO.read(folder.resolve("a.png").toFile()).getWidth()).isEqualTo(2400);
  }
}
