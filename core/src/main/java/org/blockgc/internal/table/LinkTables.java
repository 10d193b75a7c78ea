package org.blockgc.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.blockgc.data.Position;
import org.blockgc.data.Table;
import org.blockgc.internal.fit.VarModel;
import org.blockgc.internal.measure.Band;
import org.blockgc.internal.measure.Curve;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.measure.Spectra;
import org.blockgc.internal.network.NodeFlow;
import org.blockgc.internal.network.Nodes;
import org.blockgc.internal.prepare.Prepared;
import org.blockgc.internal.schema.Schema;
import org.blockgc.internal.significance.TestedLink;
import org.blockgc.internal.significance.TestedLinks;
import org.jspecify.annotations.Nullable;

/** The tables of measured links. They are views, since spectra can run to millions of rows. */
public final class LinkTables {
  private LinkTables() {}

  public static List<Table> all(TestedLinks edges) {
    Spectra spectra = edges.spectra();
    List<Table> tables =
        new ArrayList<>(
            List.of(edges("edges", edges.edges(), spectra), spectra(edges), timeDomain(spectra)));
    edges
        .zeroLag()
        .filter(found -> !found.edges().isEmpty())
        .ifPresent(found -> tables.add(edges("zero-lag", found.edges(), spectra)));
    if (!spectra.powerParts().isEmpty()) {
      tables.add(powerParts(spectra));
    }
    tables.addAll(spectra.details());
    tables.addAll(edges.details());
    return List.copyOf(tables);
  }

  /** The same, and the table of nodes. */
  public static List<Table> tested(TestedLinks edges, Prepared prepared) {
    Table nodes = nodes(Nodes.of(edges, prepared), edges.spectra().model());
    return Stream.concat(all(edges).stream(), Stream.of(nodes)).toList();
  }

  private static Table nodes(List<NodeFlow> flows, VarModel model) {
    return Schema.byWindow(
        "nodes",
        model,
        flows.size(),
        row -> flows.get(row).window(),
        (row, column) -> cell(flows.get(row), column));
  }

  private static @Nullable Object cell(NodeFlow flow, int column) {
    return switch (column) {
      case 0 -> flow.measure().name();
      case 1 -> flow.band().name().isEmpty() ? null : flow.band().name();
      case 2 -> flow.node().name();
      case 3 -> flow.channels();
      case 4 -> flow.position().map(Position::x).orElse(null);
      case 5 -> flow.position().map(Position::y).orElse(null);
      case 6 -> flow.outDegree();
      case 7 -> flow.inDegree();
      case 8 -> flow.outStrength();
      case 9 -> flow.inStrength();
      default -> flow.netFlow();
    };
  }

  private static Table edges(String name, List<TestedLink> edges, Spectra spectra) {
    double[] frequencies = spectra.frequencies();
    return Schema.byWindow(
        name,
        spectra.model(),
        edges.size(),
        row -> edges.get(row).curve().window(),
        (row, column) -> cell(edges.get(row), column, frequencies));
  }

  private static @Nullable Object cell(TestedLink edge, int column, double[] frequencies) {
    Curve curve = edge.curve();
    Band band = edge.band();
    return switch (column) {
      case 0, 1, 2 -> name(curve, column);
      case 3 -> curve.spectral() ? band.name() : null;
      case 4 -> band.low();
      case 5 -> band.high();
      case 6 -> edge.value();
      case 7 -> edge.threshold();
      case 8 -> edge.pValue();
      case 9 -> edge.qValue();
      case 10 -> edge.tested() ? edge.significant() : null;
      case 11 -> edge.robust();
      case 12 -> edge.tested() ? edge.nullName() : null;
      case 13 -> edge.surrogates() > 0 ? edge.surrogates() : null;
      case 14 -> curve.spectral() ? curve.spectrum()[band.peak(curve.spectrum())] : null;
      case 15 -> curve.spectral() ? frequencies[band.peak(curve.spectrum())] : null;
      case 16 -> edge.low();
      case 17 -> edge.high();
      default -> edge.excess();
    };
  }

  private static Table spectra(TestedLinks edges) {
    List<Curve> curves = edges.spectra().curves();
    double[] frequencies = edges.spectra().frequencies();
    int count = frequencies.length;
    int[] spectral = edges.listedCurves();
    return Schema.byWindow(
        "spectra",
        edges.spectra().model(),
        spectral.length * count,
        row -> curves.get(spectral[row / count]).window(),
        (row, column) -> {
          Curve curve = curves.get(spectral[row / count]);
          TestedLinks.Limits limits = edges.limits().get(spectral[row / count]);
          int f = row % count;
          return switch (column) {
            case 0, 1, 2 -> name(curve, column);
            case 3 -> frequencies[f];
            case 4 -> curve.spectrum()[f];
            case 5 -> at(limits.thresholds(), f);
            case 6 -> at(limits.pValues(), f);
            case 7 -> at(limits.low(), f);
            default -> at(limits.high(), f);
          };
        });
  }

  private static Table timeDomain(Spectra spectra) {
    List<Curve> curves =
        spectra.curves().stream()
            .filter(curve -> curve.measure().is(MeasureDescription.Trait.TIME_DOMAIN))
            .toList();
    return Schema.byWindow(
        "time-domain",
        spectra.model(),
        curves.size(),
        row -> curves.get(row).window(),
        (row, column) ->
            column < 3 ? name(curves.get(row), column) : (Object) curves.get(row).timeDomain());
  }

  private static Table powerParts(Spectra spectra) {
    List<Spectra.PowerPart> parts = spectra.powerParts();
    int count = spectra.frequencies().length;
    return Schema.byWindow(
        "power-parts",
        spectra.model(),
        parts.size() * count,
        row -> parts.get(row / count).window(),
        (row, column) -> {
          Spectra.PowerPart part = parts.get(row / count);
          return switch (column) {
            case 0 -> part.pair().source().name();
            case 1 -> part.pair().target().name();
            case 2 -> spectra.frequencies()[row % count];
            case 3 -> part.power()[row % count];
            default -> part.inversePower()[row % count];
          };
        });
  }

  private static String name(Curve curve, int column) {
    return column == 0
        ? curve.measure().name()
        : (column == 1 ? curve.pair().source() : curve.pair().target()).name();
  }

  private static @Nullable Double at(double[] values, int index) {
    return values.length == 0 ? null : values[index];
  }
}
