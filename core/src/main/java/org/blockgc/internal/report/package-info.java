/** Results to words and to the HTML report. */
@NullMarked
package org.blockgc.internal.report;

import org.jspecify.annotations.NullMarked;
