package org.lbw.ui.internal.document;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.SetCommand;
import org.jspecify.annotations.Nullable;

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
        if (document.isAnalysed()) {
            document.execute(fix.label(), null, () -> command(fix.values()), document::selection);
        }
    }

    private Map<Place, String> withConsequences(EObject owner, EAttribute attribute, String text) {
        Map<Place, String> values = new LinkedHashMap<>();
        if (attribute.equals(Labels.nameAttribute(owner))) {
            values.putAll(document.dialect().rename(owner, text.strip()));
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
