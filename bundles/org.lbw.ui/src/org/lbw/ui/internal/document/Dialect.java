package org.lbw.ui.internal.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.jspecify.annotations.Nullable;
import org.lbw.model.internal.edit.Completion;

/** What the tree, the source page and the Properties view need to know of an EMF model beyond its annotations. */
public interface Dialect {
    /** A model that holds all of a text, or no model and the reasons. Never a model with parts dropped. */
    record Reading(@Nullable EObject root, List<Finding> refusals) {}

    /** Parses a text. */
    Reading read(String text, Path file);

    /** The text of a model. */
    String write(EObject root);

    /** Validates and evaluates a text. Called from a background job. */
    Analysis analyse(String text, Path file);

    /** The names that may complete the word before the caret in an attribute's text. */
    List<Completion.Proposal> complete(EObject owner, EAttribute attribute, String text, int caret);

    /** The name of the icon for objects of a class. */
    String icon(EClass type);

    /** The heading of one of the root's lists. */
    String heading(EReference list);

    /** The attributes that must change, and their new text, when an object is given another name. */
    Map<Place, String> rename(EObject object, String name);

    /** Makes the rest of a model give way to a name that has just been ticked in one of an object's lists. */
    default void reconcile(EObject owner, String added) {}

    /** Hears that one text has been saved over another, so that other files can follow. */
    default void saved(String before, String after, Path file) {}
}
