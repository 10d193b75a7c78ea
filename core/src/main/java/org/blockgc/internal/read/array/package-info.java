/**
 * Binary files of arrays: NumPy, MATLAB, HDF5 and EDF, and what Suite2p, CaImAn and NWB keep in
 * them.
 */
@NullMarked
package org.blockgc.internal.read.array;

import org.jspecify.annotations.NullMarked;
