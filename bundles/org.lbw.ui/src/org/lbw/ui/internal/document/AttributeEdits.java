package org.lbw.ui.internal.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.SetCommand;
import org.jspecify.annotations.Nullable;
import org.lbw.model.internal.settings.Setting;
import org.lbw.model.internal.settings.Settings;

/** Undoable changes to the attributes of a document's objects. */
public final class AttributeEdits {
    private final ModelDocument document;

    public AttributeEdits(ModelDocument document) {
        this.document = document;
    }

    /**
     * Sets an attribute from its text. A new name is carried to all that mentions the old one.
     *
     * @param burst see {@link ModelDocument#execute}
     * @throws IllegalArgumentException if the attribute's type has no such value
     */
    public void set(Place place, String text, @Nullable Object burst) {
        EObject owner = document.at(place);
        if (owner == null
                || !(place.featureOf(owner) instanceof EAttribute attribute)
                || Labels.text(owner, attribute).equals(text)) {
            return;
        }
        // Refuse a bad value now, before the burst's earlier step is undone.
        Labels.value(attribute, text);
        document.execute(
                "Set " + Labels.of(attribute),
                burst,
                () -> command(withConsequences(owner, attribute, text)),
                document::selection);
    }

    /** Applies a quick fix, unless the text has changed since it was proposed. */
    public void apply(Finding.Fix fix) {
        document.flush();
        if (!document.isAnalysed()) {
            return;
        }
        if (fix.text().isEmpty()) {
            document.execute(fix.label(), null, () -> command(fix.values()), document::selection);
        } else {
            document.replaceText(fix.label(), fix.text());
        }
    }

    /** Adds a name to a list of names, or takes it out. What contradicts an added name gives way. */
    public void tick(Place place, String name, boolean ticked) {
        document.change((ticked ? "Add " : "Remove ") + name, root -> {
            EObject owner = place.in(root);
            if (owner == null || !(place.featureOf(owner) instanceof EAttribute attribute)) {
                return null;
            }
            EObject selected = document.selection().getFirst().in(root);
            List<String> names = new ArrayList<>(Settings.split(Labels.text(owner, attribute)));
            names.removeIf(name::equals);
            if (ticked) {
                names.add(name);
            }
            Setting.of(attribute).set(owner, String.join(" ", names));
            if (ticked) {
                document.dialect().reconcile(owner, name);
            }
            return selected;
        });
    }

    private Map<Place, String> withConsequences(EObject owner, EAttribute attribute, String text) {
        Map<Place, String> values = new LinkedHashMap<>();
        if (attribute.equals(Labels.nameAttribute(owner))) {
            values.putAll(document.dialect().rename(owner, text.strip()));
        }
        if (!text.isBlank()) {
            Settings.words(attribute, "excludes").stream()
                    .map(owner.eClass()::getEStructuralFeature)
                    .filter(other -> other != null && owner.eIsSet(other))
                    .forEach(other -> values.put(Place.of(owner, other), ""));
        }
        values.put(Place.of(owner, attribute), text);
        return values;
    }

    private Command command(Map<Place, String> values) {
        CompoundCommand all = new CompoundCommand();
        values.forEach((place, text) -> {
            EObject owner = document.at(place);
            if (owner != null && place.featureOf(owner) instanceof EAttribute attribute) {
                all.append(SetCommand.create(document.domain(), owner, attribute, Labels.value(attribute, text)));
            }
        });
        return all;
    }
}
