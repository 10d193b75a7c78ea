package org.blockgc.internal.diagnose;

/**
 * One check of a model.
 *
 * @param check its name, such as "whiteness"
 * @param subject the channel or pair that it is about, or "all"
 * @param statistic NaN if there is none
 * @param pValue NaN if there is none
 * @param passed whether the model passed
 * @param advice if it failed: what that means and what to do; else ""
 */
public record Diagnostic(
    String check, String subject, double statistic, double pValue, boolean passed, String advice) {}
