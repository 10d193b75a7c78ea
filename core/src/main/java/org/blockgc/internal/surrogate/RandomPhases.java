package org.blockgc.internal.surrogate;

import java.util.List;
import java.util.Optional;
import org.blockgc.data.Message;
import org.blockgc.internal.cite.Citations;
import org.blockgc.internal.cite.Reference;
import org.blockgc.internal.kernel.Frames;
import org.blockgc.internal.measure.Hypothesis;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.model.Series;
import org.blockgc.options.Noise;

/**
 * Fourier transform surrogates, which keep each channel's amplitudes. For a directed measure each
 * channel gets phases of its own. For a coupling a block's channels are turned together, which
 * keeps what they share. For a partial coupling only the part of the source that the other channels
 * do not explain is turned.
 */
final class RandomPhases implements NullModel {
  @Override
  public String name() {
    return "ft";
  }

  @Override
  public String method(MeasureDescription measure, boolean adjusted, Citations cite) {
    return "against "
        + (adjusted && !measure.hypothesis().givenOthers() ? "amplitude-adjusted " : "")
        + "phase-randomised surrogates"
        + cite.of(Reference.THEILER);
  }

  @Override
  public Optional<Message> objection(MeasureDescription measure, Noise noise) {
    return Optional.empty();
  }

  @Override
  public boolean modelBased() {
    return false;
  }

  @Override
  public boolean changesPhases() {
    return true;
  }

  private static List<Node> turnedTogether(FittedWindow fitted, Link link) {
    return link.hypothesis().directed()
        ? Blocks.eachAlone(fitted.blocks().channels()).nodes()
        : fitted.nodes(link.description());
  }

  @Override
  public String surrogates(FittedWindow fitted, Link link) {
    return link.hypothesis().givenOthers()
        ? link.description().name() + " " + link.pair()
        : link.hypothesis().directed()
            ? "channels"
            : "nodes " + fitted.nodes(link.description()).size();
  }

  @Override
  public Draws open(FittedWindow fitted, Link link) {
    if (link.hypothesis().givenOthers()) {
      return openPartial(fitted, link);
    }
    Fourier fourier = Fourier.of(fitted);
    List<Node> groups = turnedTogether(fitted, link);
    return Refitting.of(
        fitted,
        () -> {
          Fourier.Workspace workspace = fourier.workspace();
          Frames frames = fourier.frames();
          return random -> workspace.turn(frames, groups, random);
        });
  }

  private static Draws openPartial(FittedWindow fitted, Link link) {
    int[] source = link.pair().source().channels();
    Series kept = Fourier.trimmed(fitted.series());
    Series own =
        link.hypothesis() == Hypothesis.INDEPENDENT_GIVEN_OTHERS
            ? Unexplained.atAllLags(kept, fitted.observed().natural(), link.pair(), fitted.job())
            : Unexplained.atLagZero(kept, link.pair());
    Fourier fourier = new Fourier(own, false);
    List<Node> together = List.of(new Node("", Indices.range(0, source.length)));
    return Refitting.of(
        fitted,
        () -> {
          Fourier.Workspace workspace = fourier.workspace();
          Frames part = fourier.frames();
          Frames frames = Frames.of(kept);
          return random -> {
            double[] turned = workspace.turn(part, together, random).values();
            for (int i = 0; i < source.length; i++) {
              for (int t = 0; t < kept.samples(); t++) {
                frames.values()[t * kept.size() + source[i]] =
                    kept.values()[source[i]][t]
                        - own.values()[i][t]
                        + turned[t * source.length + i];
              }
            }
            return frames;
          };
        });
  }
}
