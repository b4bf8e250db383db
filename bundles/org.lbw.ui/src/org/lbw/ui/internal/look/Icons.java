package org.lbw.ui.internal.look;

import java.util.function.Supplier;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.DecorationOverlayIcon;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;

/** The SVG icons of this bundle, which SWT draws at the screen's own resolution. */
public final class Icons {
    private Icons() {}

    /** The icon {@code icons/NAME.svg}. */
    public static ImageDescriptor descriptor(String name) {
        return ImageDescriptor.createFromURL(
                FrameworkUtil.getBundle(Icons.class).getEntry("icons/" + name + ".svg"));
    }

    /** A shared image, which the caller must not dispose. */
    public static Image image(String name) {
        return shared(name, () -> descriptor(name));
    }

    /** A shared image with the badge {@code icons/BADGE-badge.svg} in its corner. */
    public static Image badged(String name, String badge) {
        return shared(
                name + '+' + badge,
                () -> new DecorationOverlayIcon(
                        descriptor(name), descriptor(badge + "-badge"), IDecoration.BOTTOM_LEFT));
    }

    private static Image shared(String name, Supplier<ImageDescriptor> source) {
        ImageRegistry registry = JFaceResources.getImageRegistry();
        String key = "org.lbw.ui." + name;
        if (registry.getDescriptor(key) == null) {
            registry.put(key, source.get());
        }
        return registry.get(key);
    }
}
