package org.blockgc.internal.simulate;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.internal.fit.VarModel;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Parsing;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.RunOptions;

/** The way into simulation. */
public final class Systems {
  private static final List<Simulator> ALL =
      List.of(
          new CalciumSystem(),
          PaperSystems.FAES_2013,
          PaperSystems.FAES_2012,
          PaperSystems.FAES_2010_FIRST,
          PaperSystems.FAES_2010_SECOND,
          PaperSystems.CHEN_DELAYED,
          PaperSystems.CHEN_SEQUENTIAL,
          PaperSystems.HU_PAIR,
          PaperSystems.HU_INDIRECT,
          PaperSystems.HU_CANCELLING,
          PaperSystems.HU_RING,
          new SwitchedSystem());

  private static final int USUAL_SAMPLES = 1000;

  private Systems() {}

  public static Map<String, String> descriptions() {
    Map<String, String> descriptions = new LinkedHashMap<>();
    ALL.forEach(system -> descriptions.put(system.name(), system.description()));
    return Collections.unmodifiableMap(descriptions);
  }

  public static Simulated simulate(String system, Values values, Job job) {
    return named(system).simulate(values, job);
  }

  /** Simulates a model. A fitted one gives as many samples as it was fitted to, by default. */
  public static Simulated simulate(VarModel model, Values values, Job job) {
    if (!values.get(SimulateOptions.PARAMETERS).isEmpty()) {
      throw new BlockGcException(
          Message.of(
              OptionName.PARAMETERS,
              " applies to named systems only. Edit the model's coefficients instead."));
    }
    if (model.windowed()) {
      job.warn("The model has windows, but its fit to the whole recording is what is simulated.");
    }
    boolean fitted = model.rows() > 0;
    if (fitted) {
      job.inform(
          "No coefficient of a fitted model is exactly 0, so the truth table links every pair.");
    }
    OptionalDouble rate = values.get(RunOptions.RATE);
    return Realization.of(
        "simulated",
        rate.isPresent() ? model.regrouped(model.blocks(), rate) : model,
        model.process(),
        new SimulationSize(fitted ? model.rows() + model.process().order() : USUAL_SAMPLES, 1),
        values,
        job);
  }

  /**
   * The exact process and the blocks of one of the papers' systems, with parameters as the option
   * spells them.
   */
  public static VarModel model(String system, String parameters) {
    if (named(system) instanceof VarSystem exact) {
      return exact.model(Values.DEFAULTS.with(SimulateOptions.PARAMETERS, parameters));
    }
    throw new BlockGcException(
        "The system " + system + " is not one VAR process, so it has no exact model.");
  }

  private static Simulator named(String name) {
    List<String> names = ALL.stream().map(Simulator::name).toList();
    try {
      return ALL.get(names.indexOf(Parsing.choice(name.strip(), names)));
    } catch (BlockGcException e) {
      throw new BlockGcException(Message.of("The system ", e.message()), e);
    }
  }
}
