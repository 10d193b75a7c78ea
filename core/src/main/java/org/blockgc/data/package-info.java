/** The values that go in and come out: recordings, tables, figures, notices. Supported API. */
@NullMarked
package org.blockgc.data;

import org.jspecify.annotations.NullMarked;
