package org.blockgc.internal.report;

import java.util.List;
import org.blockgc.data.Notice;
import org.blockgc.internal.diagnose.Diagnostic;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.prepare.Prepared;
import org.blockgc.internal.significance.TestedLinks;

/**
 * All that a report tells.
 *
 * @param prepared the traces
 * @param diagnostics of the fit
 * @param edges the verdicts, with the spectra and the model
 * @param values the options of all the steps
 * @param notices of all the steps, failed diagnostics included
 */
public record Findings(
    Prepared prepared,
    List<Diagnostic> diagnostics,
    TestedLinks edges,
    Values values,
    List<Notice> notices) {}
