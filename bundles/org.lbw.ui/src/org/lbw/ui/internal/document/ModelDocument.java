package org.lbw.ui.internal.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandWrapper;
import org.eclipse.emf.common.command.IdentityCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.jspecify.annotations.Nullable;

/**
 * A file's text, the model it describes and the selection in it. A change to the model rewrites the text, and a change
 * to the text rebuilds the model; both go on one undo history, which brings back the text to the letter. While the text
 * cannot be read in full there is no model, so nothing can write it out with parts missing. Use it from one thread.
 */
public final class ModelDocument {
    /** What a listener is told has changed. */
    public enum Change {
        CONTENT,
        SELECTION,
        ANALYSIS
    }

    private record State(String text, Dialect.Reading reading, List<Place> selection) {}

    private final Dialect dialect;
    private final BasicCommandStack history = new BasicCommandStack();
    private final EditingDomain domain =
            new AdapterFactoryEditingDomain(new ReflectiveItemProviderAdapterFactory(), history);
    private final List<Consumer<Change>> listeners = new CopyOnWriteArrayList<>();
    private final List<Runnable> typists = new CopyOnWriteArrayList<>();
    private Path file;
    private State state;
    private Analysis analysis;
    private @Nullable Object session;

    public ModelDocument(Dialect dialect, Path file, String text) {
        this.dialect = dialect;
        this.file = file;
        state = new State(text, dialect.read(text, file), List.of(Place.ROOT));
        analysis = Analysis.of("", state.reading().refusals());
    }

    public Dialect dialect() {
        return dialect;
    }

    public EditingDomain domain() {
        return domain;
    }

    public Path file() {
        return file;
    }

    /** Notes that the file has another name or folder. */
    public void moveTo(Path location) {
        file = location;
        fire(Change.CONTENT);
    }

    public String text() {
        return state.text();
    }

    /** The model; null while the text cannot be read. */
    public @Nullable EObject root() {
        return state.reading().root();
    }

    /** Why there is no model. */
    public List<Finding> refusals() {
        return state.reading().refusals();
    }

    /** The object at a place, or null. */
    public @Nullable EObject at(Place place) {
        return place.in(root());
    }

    /** The selected places; never empty. */
    public List<Place> selection() {
        return state.selection();
    }

    public void select(List<Place> places) {
        if (!places.isEmpty() && !places.equals(selection())) {
            state = new State(text(), state.reading(), List.copyOf(places));
            fire(Change.SELECTION);
        }
    }

    /** The latest analysis, which may be of an earlier text. */
    public Analysis analysis() {
        return analysis;
    }

    /** Whether the latest analysis is of the present text. */
    public boolean isAnalysed() {
        return analysis.text().equals(text());
    }

    /** Takes in an analysis, unless the text has moved on. */
    public void accept(Analysis result) {
        if (result.text().equals(text())) {
            analysis = result;
            fire(Change.ANALYSIS);
        }
    }

    /** Adds a listener and returns what removes it. */
    public Runnable listen(Consumer<Change> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    /** Adds a control that holds back typing for a moment, by what makes it hand that over. Returns what removes it. */
    public Runnable addTypist(Runnable handOver) {
        typists.add(handOver);
        return () -> typists.remove(handOver);
    }

    /** Takes in all typing that is held back. */
    public void flush() {
        typists.forEach(Runnable::run);
    }

    /** Replaces the text, as one step of the history. */
    public void replaceText(String label, String text) {
        if (!text.equals(text())) {
            session = null;
            history.execute(new Step(
                    label, IdentityCommand.INSTANCE, () -> new State(text, dialect.read(text, file), selection())));
            changed();
        }
    }

    /**
     * Makes any changes to a copy of the model, which then takes its place, as one step of the history.
     *
     * @param change gives what to select, or null to keep the selection
     */
    public void change(String label, Function<EObject, @Nullable EObject> change) {
        flush();
        EObject copy = dialect.read(text(), file).root();
        if (copy == null) {
            return;
        }
        String before = dialect.write(copy);
        EObject chosen = change.apply(copy);
        String after = dialect.write(copy);
        if (!after.equals(before)) {
            replaceText(label, after);
        }
        if (chosen != null) {
            select(List.of(Place.of(chosen)));
        }
    }

    /**
     * Changes the model, as one step of the history.
     *
     * @param burst steps in a row with the same burst, such as the keystrokes in one field, become a single step
     * @param command makes the command, once the step it takes the place of is undone
     * @param selection what to select afterwards
     */
    public void execute(
            String label, @Nullable Object burst, Supplier<Command> command, Supplier<List<Place>> selection) {
        EObject root = root();
        if (root == null) {
            return;
        }
        if (burst != null && burst == session) {
            List<Place> kept = selection();
            history.undo();
            state = new State(text(), state.reading(), kept);
        }
        Step step =
                new Step(label, command.get(), () -> new State(dialect.write(root), state.reading(), selection.get()));
        session = step.canExecute() ? burst : null;
        history.execute(step);
        changed();
    }

    /** The label of the step that {@link #undo} would take back. */
    public Optional<String> undoLabel() {
        return Optional.ofNullable(history.getUndoCommand()).map(Command::getLabel);
    }

    /** The label of the step that {@link #redo} would repeat. */
    public Optional<String> redoLabel() {
        return Optional.ofNullable(history.getRedoCommand()).map(Command::getLabel);
    }

    public void undo() {
        travel(history::undo);
    }

    public void redo() {
        travel(history::redo);
    }

    private void travel(Runnable move) {
        flush();
        session = null;
        move.run();
        changed();
    }

    private void changed() {
        fire(Change.CONTENT);
        fire(Change.SELECTION);
    }

    private void fire(Change change) {
        listeners.forEach(listener -> listener.accept(change));
    }

    /** A command with the document's state on either side of it. */
    private final class Step extends CommandWrapper {
        private final State before = state;
        private final Supplier<State> outcome;
        private State after = state;

        Step(String label, Command command, Supplier<State> outcome) {
            super(label, command);
            this.outcome = outcome;
        }

        @Override
        public void execute() {
            super.execute();
            after = outcome.get();
            state = after;
        }

        @Override
        public void undo() {
            super.undo();
            state = before;
        }

        @Override
        public void redo() {
            super.redo();
            state = after;
        }
    }
}
