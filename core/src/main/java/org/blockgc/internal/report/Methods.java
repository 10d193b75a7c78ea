package org.blockgc.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.blockgc.internal.cite.Citations;
import org.blockgc.internal.cite.Reference;
import org.blockgc.internal.figure.ShownLinks;
import org.blockgc.internal.fit.FitOptions;
import org.blockgc.internal.fit.VarModel;
import org.blockgc.internal.fit.Window;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.measure.MeasureOptions;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.store.Product;
import org.blockgc.options.Criterion;

/** A paragraph for a paper that says what was really done, with its references. */
final class Methods {
  private final Findings findings;
  private final Values values;
  private final VarModel model;
  private final Citations cite = new Citations();

  private Methods(Findings findings) {
    this.findings = findings;
    values = findings.values();
    model = findings.edges().spectra().model();
  }

  static void write(Page page, Findings findings, List<ShownLinks> measures, String comparison) {
    Methods methods = new Methods(findings);
    List<String> sentences = new ArrayList<>();
    sentences.add(methods.data());
    sentences.add(methods.preparation());
    sentences.add(methods.fit());
    sentences.add(methods.measures(measures));
    sentences.addAll(
        new TestMethods(findings.values(), methods.cite).sentences(measures, findings.edges()));
    sentences.add(comparison);
    sentences.removeIf(String::isEmpty);
    page.section("Methods")
        .note(
            "For a paper. One click selects the paragraph; the file settings.json has every option,"
                + " and replays the run.");
    page.quote(String.join(" ", sentences))
        .heading("References")
        .references(methods.cite.entries());
    String hash = findings.prepared().before().hash();
    if (!hash.isEmpty()) {
      page.note("SHA-256 of the input: " + hash);
    }
  }

  /** Such as "a, b and c", however many. */
  static String all(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  private String data() {
    Blocks blocks = model.blocks();
    return "Granger causality"
        + cite.of(Reference.GRANGER)
        + " was analysed with BlockGC "
        + Product.version()
        + ", on "
        + Background.channels(blocks, findings.prepared())
        + " ("
        + Background.samples(findings.prepared(), model.rate())
        + ")"
        + (blocks.condition().length > 0
            ? ", conditioned on " + Words.list(blocks.names(blocks.condition()))
            : "")
        + ".";
  }

  private String preparation() {
    List<String> steps =
        findings.prepared().clauses().stream().map(clause -> clause.text(cite)).toList();
    return steps.isEmpty()
        ? ""
        : "The traces were prepared as follows: " + String.join("; ", steps) + ".";
  }

  private String fit() {
    String method =
        model.ridge() == 0
            ? "least squares"
            : "ridge regression (penalty "
                + Words.rounded(model.ridge())
                + (FitOptions.penalty(values).isEmpty()
                    ? ", chosen by cross-validation in time order)"
                    : ")");
    String criterion = model.chosenBy(values).map(this::title).orElse("");
    String text =
        "A vector autoregressive model"
            + cite.of(Reference.LUTKEPOHL)
            + " of order "
            + model.process().order()
            + " was fitted by "
            + method
            + " to the mean-centred traces.";
    if (!criterion.isEmpty() && !model.criteria().isEmpty()) {
      text +=
          " The order was chosen by the "
              + criterion
              + " among orders up to "
              + model.criteria().get(model.criteria().size() - 1).order()
              + ".";
    }
    if (criterion.isEmpty() && Background.orderAdvised(findings)) {
      text +=
          " The order was set by the checks of the model, which failed at that of the information"
              + " criteria.";
    }
    List<Window> windows = model.windows();
    if (!windows.isEmpty()) {
      text +=
          " A model of that order was then fitted to each of "
              + Words.count(windows.size(), "window")
              + " of "
              + Words.count(windows.get(0).length(), "sample")
              + (windows.size() > 1
                  ? ", "
                      + Words.count(windows.get(1).start() - windows.get(0).start(), "sample")
                      + " apart"
                  : "")
              + (findings.prepared().timeline().repeatCount() > 1 ? ", across all trials." : ".");
    }
    return text;
  }

  private String title(Criterion criterion) {
    return switch (criterion) {
      case AIC -> "Akaike information criterion" + cite.of(Reference.AKAIKE);
      case BIC -> "Bayesian information criterion";
      case HQ -> "Hannan–Quinn criterion";
      case AUTO -> "";
    };
  }

  private String measures(List<ShownLinks> measures) {
    List<String> names = new ArrayList<>();
    for (ShownLinks links : measures.stream().filter(links -> !links.terms().zeroLag()).toList()) {
      String label = links.terms().label();
      names.add(
          links.measure().title()
              + cite.of(
                  links.measure().title().contains(label) ? "" : label,
                  links.measure().references()));
    }
    String text = "From the model we computed " + all(names) + ".";
    if (measures.stream().anyMatch(links -> links.measure().is(MeasureDescription.Trait.NOISE))) {
      text +=
          switch (values.get(MeasureOptions.NOISE)) {
            case DIAGONAL -> " The noise covariance was taken as diagonal.";
            case BLOCK -> " The noise covariance was taken as block-diagonal.";
            case EXTENDED ->
                " The noise covariance was read as zero-lag effects, by Cholesky decomposition in"
                    + " the order of the blocks"
                    + cite.of(Reference.FAES_2010)
                    + ".";
          };
    }
    if (measures.stream().anyMatch(links -> links.measure().name().equals("new-causality-total"))) {
      text +=
          " Routes of up to "
              + Words.count(values.get(MeasureOptions.ROUTE_LENGTH), "link")
              + " were followed.";
    }
    if (!values.get(MeasureOptions.PAIRS).isEmpty()) {
      text += " Only chosen pairs were analysed (" + values.get(MeasureOptions.PAIRS) + ").";
    }
    return text
        + measures.stream()
            .filter(ShownLinks::spectral)
            .findFirst()
            .map(Methods::frequencies)
            .orElse("");
  }

  private static String frequencies(ShownLinks links) {
    double[] grid = links.spectra().frequencies();
    return " Spectra were evaluated at "
        + Words.number(grid.length)
        + " frequencies from 0 to "
        + links.units().frequency(grid[grid.length - 1])
        + ", and averaged over "
        + (links.banded()
            ? (links.bands().size() == 1 ? "the band " : "the bands ")
                + all(links.bands().stream().map(links.units()::band).toList())
            : "all of them")
        + ".";
  }
}
