package org.lbw.runs.internal.registry;

import java.net.URL;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.jspecify.annotations.Nullable;

/**
 * One element of an extension.
 *
 * @param resources finds a file of the contributing bundle by its path
 */
public record Contribution(IConfigurationElement element, Function<String, @Nullable URL> resources) {
    /** The symbolic name of the contributing bundle. */
    public String bundle() {
        return element.getContributor().getName();
    }

    public Optional<String> attribute(String name) {
        return Optional.ofNullable(element.getAttribute(name));
    }

    /** @throws BrokenPluginException if the element lacks the attribute */
    public String required(String name) {
        return attribute(name)
                .orElseThrow(() -> broken("its element <" + element.getName() + "> has no '" + name + "'"));
    }

    /** @throws BrokenPluginException if the bundle lacks the file */
    public URL resource(String path) {
        return Optional.ofNullable(resources.apply(path)).orElseThrow(() -> broken("it lacks the file " + path));
    }

    /**
     * A new instance of the class that an attribute names.
     *
     * @throws BrokenPluginException if that cannot be made, or is not of the type
     */
    public <T> T create(String attribute, Class<T> type) {
        String name = required(attribute);
        try {
            Object instance = element.createExecutableExtension(attribute);
            if (!type.isInstance(instance)) {
                throw broken(name + " is no " + type.getSimpleName());
            }
            return type.cast(instance);
        } catch (CoreException | LinkageError failure) {
            Throwable cause = failure;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw broken("its class " + name + " cannot be loaded (" + cause + ")");
        }
    }

    public BrokenPluginException broken(String cause) {
        return new BrokenPluginException("the plugin " + bundle() + " is broken: " + cause);
    }
}
