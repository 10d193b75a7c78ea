package org.blockgc.internal.run;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/**
 * Random streams that depend on what they are for, and never on the thread or the order of work.
 */
public final class Seeds {
  private Seeds() {}

  /** A seed for the part of the work with this number. The mix is SplitMix64's. */
  public static long derive(long seed, long part) {
    long z = seed + (part + 1) * 0x9e3779b97f4a7c15L;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  /** A seed for the part of the work with this name. */
  public static long derive(long seed, String part) {
    long derived = derive(seed, part.length());
    for (int i = 0; i < part.length(); i++) {
      derived = derive(derived, part.charAt(i));
    }
    return derived;
  }

  public static UniformRandomProvider random(long seed) {
    return new XoRoShiRo128PlusPlus(derive(seed, 0), derive(seed, 1));
  }
}
