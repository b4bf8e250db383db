package org.lbw.model.internal.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** The place of an element in its file, and the comments around it. It follows the element through edits. */
public final class Origin extends AdapterImpl {
    /** Where a comment stands in relation to its element. */
    public enum Place {
        BEFORE,
        /** On the line on which the element ends. */
        BESIDE,
        /** After the element's last child. */
        INSIDE,
        /** After the root element. */
        AFTER
    }

    private record Comment(Place place, String text) {}

    private final Map<EStructuralFeature, Integer> attributeLines = new HashMap<>();
    private final List<Comment> comments = new ArrayList<>();
    private int line;
    private String file = "case";
    private @Nullable Path folder;

    /** The element's origin, if it has one. Looking never changes the element. */
    public static Optional<Origin> find(EObject element) {
        return Optional.ofNullable((Origin) EcoreUtil.getAdapter(element.eAdapters(), Origin.class));
    }

    /** The element's origin, which is made if there is none. */
    public static Origin of(EObject element) {
        return find(element).orElseGet(() -> {
            Origin origin = new Origin();
            element.eAdapters().add(origin);
            return origin;
        });
    }

    /** A deep copy that keeps lines and comments. */
    public static <T extends EObject> T copy(T element) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        @SuppressWarnings("unchecked")
        T copy = (T) copier.copy(element);
        copier.copyReferences();
        copier.forEach((from, to) -> find(from).ifPresent(origin -> of(to).take(origin)));
        return copy;
    }

    private void take(Origin other) {
        attributeLines.putAll(other.attributeLines);
        comments.addAll(other.comments);
        line = other.line;
        setFile(other.file, other.folder);
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return Origin.class.equals(type);
    }

    /** The line of the attribute if it was written, else of the element; 0 if unknown. */
    public int line(@Nullable EStructuralFeature feature) {
        return attributeLines.getOrDefault(feature, line);
    }

    public void setLine(int number) {
        line = number;
    }

    public void setLine(EAttribute attribute, int number) {
        attributeLines.put(attribute, number);
    }

    public List<String> comments(Place place) {
        return comments.stream()
                .filter(comment -> comment.place() == place)
                .map(Comment::text)
                .toList();
    }

    public void addComment(Place place, String text) {
        comments.add(new Comment(place, text));
    }

    /** The name of the file in messages. Only the root element has one. */
    public String file() {
        return file;
    }

    /** The folder from which relative paths start. Only the root element has one. */
    public Optional<Path> folder() {
        return Optional.ofNullable(folder);
    }

    public void setFile(String name, @Nullable Path base) {
        file = name;
        folder = base;
    }
}
