package org.blockgc.internal.store;

import java.util.List;
import java.util.Map;
import org.blockgc.data.Notice;
import org.blockgc.internal.diagnose.Diagnostic;
import org.blockgc.internal.fit.VarModel;

/** What a model file holds. A hand-written one has only the model. */
public record StoredModel(
    VarModel model,
    List<Diagnostic> diagnostics,
    List<Notice> notices,
    Map<String, String> options,
    Origin origin) {}
