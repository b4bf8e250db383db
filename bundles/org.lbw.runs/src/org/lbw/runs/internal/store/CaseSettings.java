package org.lbw.runs.internal.store;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.lbw.model.Case;
import org.lbw.model.internal.settings.Setting;
import org.lbw.model.internal.settings.Settings;

/** A case as a flat list of its settings, so that two cases can be compared. */
public final class CaseSettings {
    /** What a value is of, such as "parameter Re" and "Value". */
    public record Key(String part, String name) {}

    /** Gives the text that stands for a setting's value. */
    public interface Speller {
        String text(Setting setting, EObject element) throws IOException;
    }

    private CaseSettings() {}

    /** In the order of the file. A setting whose text is empty is left out. */
    public static Map<Key, String> of(Case root, Speller speller) throws IOException {
        Map<Key, String> values = new LinkedHashMap<>();
        add(root, "", speller, values);
        return values;
    }

    /** Elements are matched by name, and those without one by their place among their like. */
    private static void add(EObject element, String path, Speller speller, Map<Key, String> values) throws IOException {
        String part = path.isEmpty() ? "Case" : path;
        if (element.eContainer() != null
                && element.eClass() != element.eContainmentFeature().getEReferenceType()) {
            values.put(new Key(part, "Kind"), Settings.label(element.eClass()));
        }
        for (Setting setting : Settings.of(element.eClass())) {
            String text = setting.feature().getName().equals("name") ? "" : speller.text(setting, element);
            if (!text.isEmpty()) {
                values.put(new Key(part, setting.label()), text);
            }
        }
        Map<String, Integer> counts = new HashMap<>();
        for (EObject child : element.eContents()) {
            String title = (Setting.of(child.eContainmentFeature()).xmlName() + " " + Settings.name(child)).strip();
            int count = counts.merge(title, 1, Integer::sum);
            add(child, (path.isEmpty() ? "" : path + " › ") + title + (count > 1 ? " " + count : ""), speller, values);
        }
    }
}
