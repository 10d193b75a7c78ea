package org.blockgc.knime.step;

import java.util.List;
import org.blockgc.data.Column;
import org.blockgc.knime.form.Form;

/** All that sets one node apart from another, but for the words in its XML description. */
public interface Operation {
  /** What a port carries. */
  enum Socket {
    /** A {@link Table}, planned as {@link Columns}. */
    TABLE,
    OPTIONAL_TABLE,
    /** A {@link Figure}, planned as {@link Plan#IMAGE}. */
    IMAGE,
    /** A {@link StoredModel}; this and those below are planned as {@link Upstream}. */
    MODEL,
    OPTIONAL_MODEL,
    /** A {@link StoredMeasures}. */
    MEASURES,
    /** A {@link StoredResult}. */
    RESULT
  }

  /** The plans that need no more said. */
  enum Plan {
    IMAGE,
    /** The columns depend on the data. */
    UNKNOWN
  }

  /** The plan of a table. */
  record Columns(List<Column> list) {}

  List<Socket> inputs();

  List<Socket> outputs();

  Form form();

  /** The plan of each output, from those of the inputs. */
  List<Object> plan(Call call);

  /** The value of each output, from those of the inputs. */
  List<Object> run(Call call);
}
