package org.blockgc.internal.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.blockgc.data.BlockGcException;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.option.Parsing;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.run.Job;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * How many principal components each block keeps.
 *
 * @param count the most
 * @param share of the block's variance, after which no more are kept
 */
record Components(int count, double share) {
  static final Components OFF = new Components(0, 0);

  /** Less than this share of a variance is taken for the rounding of a stored file. */
  private static final double NOTHING_NEW = 1e-7;

  private record Kept(List<Channel> channels, double share) {}

  static Components parse(String text) {
    if (text.endsWith("%")) {
      String percent = text.substring(0, text.length() - 1);
      return new Components(Integer.MAX_VALUE, Parsing.number(percent, 1, 100) / 100);
    }
    if (text.equalsIgnoreCase("all")) {
      return new Components(Integer.MAX_VALUE, 1);
    }
    if (text.equalsIgnoreCase("off")) {
      return OFF;
    }
    if (!text.matches("\\d+")) {
      throw new BlockGcException(
          "'" + text + "' is not known. Give a number such as 2, a share such as 90%, or all.");
    }
    int count = Parsing.integer(text, 0, Integer.MAX_VALUE);
    return count == 0 ? OFF : new Components(count, 1);
  }

  void apply(Draft draft, Job job) {
    List<String> reduced = new ArrayList<>();
    draft
        .blocks()
        .forEach(
            (block, members) -> {
              if (members.size() > 1) {
                Kept kept = of(block, members, draft, job);
                draft.remove(members);
                kept.channels().forEach(draft::add);
                reduced.add(
                    "%s of %s in %s (%s%% of its variance)"
                        .formatted(
                            kept.channels().size(),
                            members.size(),
                            block,
                            Words.rounded(100 * kept.share())));
              }
            });
    if (reduced.isEmpty()) {
      job.inform("Every block is one channel, so --components only drops redundant channels.");
    } else {
      job.inform("Kept principal components: " + Words.list(reduced) + ".");
      draft.did(
          "the standardised channels of each block were replaced by %s".formatted(described()));
    }
    dropRedundant(draft, job);
  }

  private String described() {
    if (share < 1) {
      return "the principal components that hold "
          + Words.rounded(100 * share)
          + "% of their variance";
    }
    return count == Integer.MAX_VALUE
        ? "their principal components"
        : "at most " + Words.count(count, "principal component");
  }

  private Kept of(String block, List<Channel> members, Draft draft, Job job) {
    int size = members.size();
    double[][] units = members.stream().map(c -> Samples.unit(c.values())).toArray(double[][]::new);
    DMatrixRMaj correlation = new DMatrixRMaj(size, size);
    job.forEach(
        size,
        i -> {
          for (int j = 0; j <= i; j++) {
            correlation.set(i, j, Dense.dot(units[i], units[j]));
            correlation.set(j, i, correlation.get(i, j));
          }
        });
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
    if (!eigen.decompose(correlation)) {
      throw new BlockGcException(
          "The principal components of '" + block + "' were not found. Try --ridge instead.");
    }
    List<Integer> strongest =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -eigen.getEigenvalue(k).real))
            .toList();
    List<Channel> kept = new ArrayList<>();
    double held = 0;
    for (int k : strongest) {
      double variance = eigen.getEigenvalue(k).real;
      if (kept.size() == count || held >= share || variance < NOTHING_NEW) {
        break;
      }
      job.check();
      held += variance / size;
      String name = draft.unusedName(block + ".pc" + (kept.size() + 1));
      kept.add(new Channel(name, block, scores(eigen.getEigenVector(k).data, units), null));
    }
    return new Kept(kept, held);
  }

  /** In the units of standardised channels, and signed to follow most of them. */
  private static double[] scores(double[] loadings, double[][] units) {
    double[] scores = new double[units[0].length];
    double scale = Math.copySign(Math.sqrt(scores.length), Arrays.stream(loadings).sum());
    for (int c = 0; c < units.length; c++) {
      Dense.addScaled(scores, scale * loadings[c], units[c], 0, scores.length);
    }
    return scores;
  }

  /**
   * A dependence across blocks, as of an average reference, outlasts the components within them.
   */
  private static void dropRedundant(Draft draft, Job job) {
    List<Channel> byRank = new ArrayList<>();
    List<List<Channel>> blocks = List.copyOf(draft.blocks().values());
    int deepest = blocks.stream().mapToInt(List::size).max().orElse(0);
    for (int rank = 0; rank < deepest; rank++) {
      for (List<Channel> block : blocks) {
        if (rank < block.size()) {
          byRank.add(block.get(rank));
        }
      }
    }
    draft.channels().stream().filter(Channel::conditions).forEach(byRank::add);
    if (byRank.size() >= draft.samples()) {
      return; // Chance alone makes so many dependent, and the fit says how many samples they need.
    }
    List<double[]> basis = new ArrayList<>();
    List<Channel> redundant = new ArrayList<>();
    for (Channel channel : byRank) {
      job.check();
      double[] rest = Samples.unit(channel.values());
      basis.forEach(known -> Dense.addScaled(rest, -Dense.dot(rest, known), known, 0, rest.length));
      if (Dense.dot(rest, rest) < NOTHING_NEW) {
        redundant.add(channel);
      } else {
        basis.add(Samples.unit(rest));
      }
    }
    if (!redundant.isEmpty()) {
      draft.remove(redundant);
      job.warn(
          "Dropped %s, which the other channels determine exactly. Links that belong to what was"
                  .formatted(Words.list(Draft.names(redundant)))
              + " dropped are credited to those channels.");
      draft.did(Words.count(redundant.size(), "linearly dependent signal") + " left the model");
    }
  }
}
