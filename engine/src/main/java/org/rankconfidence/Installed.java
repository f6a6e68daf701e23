package org.rankconfidence;

import java.util.ServiceLoader;

/** Finds the engine on first use. */
final class Installed {
    /** Under OSGi, only this bundle's own class loader sees its service file and its internal packages. */
    static final Engine ENGINE = ServiceLoader.load(Engine.class, Engine.class.getClassLoader())
            .findFirst()
            .orElseThrow(() -> new IllegalStateException("META-INF/services/" + Engine.class.getName()
                    + " is missing. Keep that file when you repackage the engine's jar."));

    private Installed() {}
}
