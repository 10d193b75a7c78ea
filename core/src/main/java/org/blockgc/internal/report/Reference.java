package org.blockgc.internal.report;

/** For callers that have not moved to the package {@code cite}. */
public final class Reference {
  public static final org.blockgc.internal.cite.Reference FAES_2010 =
      org.blockgc.internal.cite.Reference.FAES_2010;

  private Reference() {}
}
