package org.blockgc.benchmarks.calibration;

/**
 * Two versions of a simulated system: one in which some links are absent, and one in which a link
 * is weak.
 *
 * @param absent the pairs without a link, as the pairs option spells them
 */
record Wiring(String system, String parameters, String absent, String weakParameters, String weak) {
  private static final String WEAK = "c1=0.05,c2=0.05,c3=0.05";
  private static final String APART = "a1=0,a2=0";

  static final Wiring DIRECT =
      new Wiring("faes2013", "", "Y1>Y3,Y1>Y4,Y2>Y1,Y3>Y1,Y3>Y2,Y3>Y4,Y4>Y1,Y4>Y3", WEAK, "Y2>Y3");
  static final Wiring TOTAL =
      new Wiring("faes2013", "", "Y2>Y1,Y3>Y1,Y3>Y2,Y3>Y4,Y4>Y1", WEAK, "Y2>Y3");
  static final Wiring PAIRWISE =
      new Wiring("faes2013", "", "Y2>Y1,Y3>Y1,Y3>Y2,Y4>Y1", WEAK, "Y2>Y3");
  static final Wiring INDEPENDENT =
      new Wiring("faes2013", APART, "Y1>Y2,Y1>Y3,Y1>Y4", WEAK, "Y2>Y3");
  static final Wiring PARTIAL = new Wiring("faes2013", "", "Y1>Y3,Y3>Y4", WEAK, "Y2>Y3");
  static final Wiring CHANNEL_DIRECT =
      new Wiring("faes2013", "", "y1>y3,y4>y3,y5>y3,y8>y5", WEAK, "y3>y5");
  static final Wiring CHANNEL_TOTAL =
      new Wiring("faes2013", "", "y2>y1,y3>y1,y5>y3,y7>y8", WEAK, "y3>y5");
  static final Wiring CHANNEL_INDEPENDENT =
      new Wiring("faes2013", APART, "y1>y3,y2>y4,y2>y8", WEAK, "y3>y6");
  static final Wiring ZERO_LAG_DIRECT =
      new Wiring("faes2010b", "", "Y1>Y3,Y2>Y1,Y3>Y4,Y4>Y2", "b21=0.05", "Y1>Y2");
  static final Wiring ZERO_LAG_TOTAL =
      new Wiring("faes2010b", "", "Y2>Y1,Y3>Y1,Y4>Y2,Y4>Y3", "b21=0.05", "Y1>Y2");
  static final Wiring ZERO_LAG =
      new Wiring("faes2010b", "b21=0", "Y1>Y4,Y1>Y2", "b21=0.15", "Y1>Y2");
}
