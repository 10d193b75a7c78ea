package org.blockgc.internal.simulate;

import java.util.Collections;
import java.util.List;

/** The example processes of the papers whose methods BlockGC implements. */
final class PaperSystems {
  private static final int CHEN_SAMPLES = 2000;
  private static final int HU_SAMPLES = 10_000;
  private static final String CHEN_DEFAULTS = "mu=0.5,sigma1=1,sigma2=0.2,sigma3=0.3";

  static final VarSystem FAES_2013 =
      new VarSystem(
          "faes2013",
          "8 channels in 4 blocks, with two rhythms and a loop (Faes and Nollo 2013, equation 16)",
          500,
          List.of(2, 2, 3, 1),
          "a1=0.5,a2=0.5,b1=0.4,b2=0.4,c1=0.4,c2=0.4,c3=0.4,d1=0.7,k1=-0.5,k2=0.5,k3=0.5,k4=0.5,rho=0.9,f1=0.1,f3=0.25",
          p ->
              new VarBuilder(8, 2)
                  .oscillate(1, p.get("rho"), p.get("f1"))
                  .drive(2, 1, p.get("k1"))
                  .oscillate(3, p.get("rho"), p.get("f3"))
                  .drive(3, 2, 0, p.get("a1"))
                  // The paper prints d1 and k4 at lag 2, which is unstable; its authors simulated
                  // lag 1.
                  .drive(3, 8, p.get("d1"))
                  .drive(4, 2, p.get("a2"))
                  .drive(5, 3, p.get("c1"))
                  .drive(5, 6, 0, p.get("k3"))
                  .drive(6, 3, 0, p.get("c2"))
                  .drive(6, 5, p.get("k2"))
                  .drive(7, 3, p.get("c3"))
                  .drive(7, 6, p.get("k4"))
                  .drive(8, 3, 0, p.get("b1"))
                  .drive(8, 4, p.get("b2")));

  static final VarSystem FAES_2012 =
      new VarSystem(
          "faes2012",
          "5 channels, with a common driver and a loop of three (Faes, Erla and Nollo 2012,"
              + " equation 4)",
          1000,
          alone(5),
          "rho1=0.9,f1=0.1,rho4=0.8,f4=0.3",
          p ->
              new VarBuilder(5, 2)
                  .oscillate(1, p.get("rho1"), p.get("f1"))
                  .drive(2, 1, 0.5)
                  .drive(2, 4, 0.5)
                  .drive(3, 2, 0.5, 0.5)
                  .oscillate(4, p.get("rho4"), p.get("f4"))
                  .drive(4, 3, 0.5, 0.5)
                  .drive(5, 1, 0.5, 0.5));

  static final VarSystem FAES_2010_FIRST =
      new VarSystem(
          "faes2010a",
          "a chain of 3 channels with sharp rhythms (Faes, Porta and Nollo 2010, first simulation)",
          300,
          alone(3),
          "rho=0.97,f1=0.1,f2=0.3,b21=1,b32=0.5",
          p ->
              new VarBuilder(3, 2)
                  .oscillate(1, p.get("rho"), p.get("f1"))
                  .oscillate(2, p.get("rho"), p.get("f2"))
                  .drive(2, 1, p.get("b21"))
                  .drive(3, 2, p.get("b32")));

  static final VarSystem FAES_2010_SECOND =
      new VarSystem(
          "faes2010b",
          "4 channels, with a loop and a zero-lag effect (Faes, Porta and Nollo 2010, second"
              + " simulation)",
          300,
          alone(4),
          "rho1=0.9,rho2=0.9,rho3=0.95,f1=0.1,f2=0.2,f3=0.3,b21=0.4",
          p ->
              new VarBuilder(4, 2)
                  .oscillate(1, p.get("rho1"), p.get("f1"))
                  .oscillate(2, p.get("rho2"), p.get("f2"))
                  .drive(2, 3, -0.3)
                  .oscillate(3, p.get("rho3"), p.get("f3"))
                  .drive(3, 2, 0.3, 0.4)
                  .drive(4, 1, 0.8)
                  .drive(4, 2, 0, 0.4)
                  .variances(1, 2, 1, 2)
                  .driveAtOnce(2, 1, p.get("b21")));

  static final VarSystem CHEN_DELAYED =
      new VarSystem(
          "chen-delayed",
          "one channel drives two others, with different delays (Chen, Bressler and Ding 2006,"
              + " equation 10)",
          CHEN_SAMPLES,
          alone(3),
          CHEN_DEFAULTS,
          p -> chen(2, p).drive(3, 1, 0, 1));

  static final VarSystem CHEN_SEQUENTIAL =
      new VarSystem(
          "chen-sequential",
          "a chain of 3 channels (Chen, Bressler and Ding 2006, equation 11)",
          CHEN_SAMPLES,
          alone(3),
          CHEN_DEFAULTS,
          p -> chen(1, p).drive(3, 2, 1));

  static final VarSystem HU_PAIR =
      new VarSystem(
          "hu-example1",
          "2 channels at order 1, with every number a parameter (Hu et al. 2011, equation 39)",
          HU_SAMPLES,
          alone(2),
          "a11=0.8,a12=-0.8,a21=0,a22=0.8,variance1=1,variance2=1",
          p ->
              new VarBuilder(2, 1)
                  .drive(1, 1, p.get("a11"))
                  .drive(1, 2, p.get("a12"))
                  .drive(2, 1, p.get("a21"))
                  .drive(2, 2, p.get("a22"))
                  .variances(p.positive("variance1"), p.positive("variance2")));

  static final VarSystem HU_INDIRECT =
      new VarSystem(
          "hu-example3a",
          "3 channels in which y3 reaches y1 only through y2 (Hu et al. 2011, equation 41)",
          HU_SAMPLES,
          alone(3),
          "",
          p ->
              new VarBuilder(3, 2)
                  .drive(1, 1, 0.5, -0.2)
                  .drive(1, 2, 0.5)
                  .drive(2, 1, 0.8, -0.5)
                  .drive(2, 2, 0.2)
                  .drive(2, 3, 0.4)
                  .drive(3, 1, 0.6)
                  .drive(3, 3, -0.5, 0.5));

  static final VarSystem HU_CANCELLING =
      new VarSystem(
          "hu-example3b",
          "3 channels in which two paths from y3 to y1 cancel (Hu et al. 2011, equation 43)",
          HU_SAMPLES,
          alone(3),
          "",
          p ->
              new VarBuilder(3, 2)
                  .drive(1, 1, 0.2, -0.2)
                  .drive(1, 2, 0.8)
                  .drive(1, 3, 0, -0.4)
                  .drive(2, 1, 0.3, -0.2)
                  .drive(2, 2, -0.6)
                  .drive(2, 3, 0.5, 0.3)
                  .drive(3, 1, 0.4)
                  .drive(3, 2, 0.3)
                  .drive(3, 3, -0.4, 0.3));

  static final VarSystem HU_RING =
      new VarSystem(
          "hu-example4",
          "3 like channels that all drive each other (Hu et al. 2011, equation 44)",
          HU_SAMPLES,
          alone(3),
          "",
          p -> {
            VarBuilder ring = new VarBuilder(3, 2).variances(0.3, 0.3, 0.3);
            for (int c = 1; c <= 3; c++) {
              ring.drive(c, c, 0.3, -0.1)
                  .drive(c, c % 3 + 1, 0.4, -0.2)
                  .drive(c, (c + 1) % 3 + 1, 0.3, -0.4);
            }
            return ring;
          });

  private PaperSystems() {}

  private static VarBuilder chen(int order, Parameters p) {
    return new VarBuilder(3, order)
        .drive(2, 1, 1)
        .drive(3, 3, p.get("mu"))
        .variances(
            square(p.positive("sigma1")),
            square(p.positive("sigma2")),
            square(p.positive("sigma3")));
  }

  private static double square(double x) {
    return x * x;
  }

  private static List<Integer> alone(int channels) {
    return Collections.nCopies(channels, 1);
  }
}
