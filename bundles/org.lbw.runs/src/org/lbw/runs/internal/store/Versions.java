package org.lbw.runs.internal.store;

import java.util.Map;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.lbw.model.Case;
import org.lbw.model.internal.settings.Settings;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The versions of the program's parts. */
public final class Versions {
    private Versions() {}

    public static String ofProgram() {
        Bundle bundle = FrameworkUtil.getBundle(Versions.class);
        return bundle == null ? "unpackaged" : bundle.getVersion().toString();
    }

    /** Of the program, of Java, and of each bundle that defines a part of the case. */
    static Map<String, String> of(Case root) {
        Map<String, String> versions = new TreeMap<>();
        versions.put("lbw", ofProgram());
        versions.put("java", Runtime.version().toString());
        for (EObject element : Settings.everything(root)) {
            Bundle bundle = FrameworkUtil.getBundle(element.getClass());
            if (bundle != null) {
                versions.put(bundle.getSymbolicName(), bundle.getVersion().toString());
            }
        }
        return versions;
    }
}
