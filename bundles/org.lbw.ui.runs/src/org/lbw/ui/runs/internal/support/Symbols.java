package org.lbw.ui.runs.internal.support;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;

/** The icons of this bundle. */
public final class Symbols {
    private Symbols() {}

    public static ImageDescriptor named(String name) {
        return ResourceLocator.imageDescriptorFromBundle(Symbols.class, "icons/" + name + ".svg")
                .orElseGet(ImageDescriptor::getMissingImageDescriptor);
    }

    /** A shared image, which the caller must not dispose. */
    public static Image image(String name) {
        ImageRegistry registry = JFaceResources.getImageRegistry();
        String key = "org.lbw.ui.runs." + name;
        if (registry.getDescriptor(key) == null) {
            registry.put(key, named(name));
        }
        return registry.get(key);
    }
}
