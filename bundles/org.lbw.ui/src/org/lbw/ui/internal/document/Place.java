package org.lbw.ui.internal.document;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.lbw.model.internal.settings.Setting;

/**
 * An object in a model, or one of its features. Unlike the object itself, a place stays valid when the text is parsed
 * again, and it means the same in the text, in the editor's model and in a background job's private copy.
 *
 * @param path the containment steps from the root, such as {@code /body.0/shape.0}; empty for the root
 * @param feature the name, as the file has it, of an attribute or containment; empty for the object as a whole
 */
public record Place(String path, String feature) {
    public static final Place ROOT = new Place("", "");

    /** The place of an object. */
    public static Place of(EObject object) {
        EObject parent = object.eContainer();
        if (parent == null) {
            return ROOT;
        }
        EReference slot = object.eContainmentFeature();
        return of(parent).child(nameOf(slot), children(parent, slot).indexOf(object));
    }

    /** The place of a feature of an object, or of the object if the feature is null. */
    public static Place of(EObject object, @Nullable EStructuralFeature feature) {
        return feature == null ? of(object) : of(object).with(nameOf(feature));
    }

    /** What a containment holds, whether it takes one object or many. */
    public static List<EObject> children(EObject parent, EReference slot) {
        Object value = parent.eGet(slot);
        if (value instanceof List<?> many) {
            return many.stream().map(EObject.class::cast).toList();
        }
        return value == null ? List.of() : List.of((EObject) value);
    }

    /** A feature of this place's object. */
    public Place with(String name) {
        return new Place(path, name);
    }

    /** A child of this place's object. */
    public Place child(String slot, int index) {
        return new Place(path + '/' + slot + '.' + index, "");
    }

    /** This place's object as a whole. */
    public Place object() {
        return with("");
    }

    /** The containment that holds this place's object; the root for the root. */
    public Place slot() {
        int cut = path.lastIndexOf('/');
        return cut < 0 ? ROOT : new Place(path.substring(0, cut), path.substring(cut + 1, path.lastIndexOf('.')));
    }

    /** Whether this is a whole object other than the root. */
    public boolean isChild() {
        return feature.isEmpty() && !path.isEmpty();
    }

    /** Whether another place is this one or lies within it. */
    public boolean contains(Place other) {
        return equals(other)
                || (feature.isEmpty() && other.path.equals(path))
                || other.path.startsWith(path + '/' + (feature.isEmpty() ? "" : feature + '.'));
    }

    /** This place's object in a model, or null if the model has none there. */
    public @Nullable EObject in(@Nullable EObject root) {
        if (root == null || path.isEmpty()) {
            return root;
        }
        EObject parent = slot().in(root);
        if (parent != null && slot().featureOf(parent) instanceof EReference slot) {
            List<EObject> children = children(parent, slot);
            int index = Integer.parseInt(path.substring(path.lastIndexOf('.') + 1));
            return index < children.size() ? children.get(index) : null;
        }
        return null;
    }

    /** This place's feature in an object's class, or null. */
    public @Nullable EStructuralFeature featureOf(EObject object) {
        return object.eClass().getEAllStructuralFeatures().stream()
                .filter(candidate -> nameOf(candidate).equals(feature))
                .findFirst()
                .orElse(null);
    }

    private static String nameOf(EStructuralFeature feature) {
        return Setting.of(feature).xmlName();
    }
}
