package org.blockgc.internal.kernel;

import java.lang.management.ManagementFactory;
import java.lang.management.PlatformManagedObject;

/** What this processor and this Java offer. */
final class Processor {
  /** Without the instruction, Math.fma is emulated, hundreds of times slower. */
  static final boolean FUSED = hasFusedMultiplyAdd();

  static final String VECTOR_MODULE = "jdk.incubator.vector";

  private static boolean loaded;

  private Processor() {}

  /**
   * Whether the Vector API is there to use. A host turns it on with --add-modules. That prints a
   * warning and slows every start, so the command line's jar instead exports the JDK's module
   * loader to us, and the module is loaded here, once it is wanted.
   */
  static synchronized boolean loadVectors() {
    if (!FUSED || loaded || ModuleLayer.boot().findModule(VECTOR_MODULE).isPresent()) {
      return FUSED;
    }
    try {
      Class.forName("jdk.internal.module.Modules", true, ClassLoader.getPlatformClassLoader())
          .getMethod("loadModule", String.class)
          .invoke(null, VECTOR_MODULE);
      loaded = true;
      return true;
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  /** By reflection, since an OSGi bundle does not see this package and another JVM may lack it. */
  private static boolean hasFusedMultiplyAdd() {
    try {
      Class<? extends PlatformManagedObject> type =
          Class.forName(
                  "com.sun.management.HotSpotDiagnosticMXBean",
                  true,
                  ClassLoader.getPlatformClassLoader())
              .asSubclass(PlatformManagedObject.class);
      Object option =
          type.getMethod("getVMOption", String.class)
              .invoke(ManagementFactory.getPlatformMXBean(type), "UseFMA");
      return "true".equals(option.getClass().getMethod("getValue").invoke(option));
    } catch (ReflectiveOperationException | IllegalArgumentException | LinkageError e) {
      return false;
    }
  }
}
