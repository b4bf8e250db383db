package org.lbw.ui.internal.properties;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.lbw.model.internal.edit.MaterialSettings;
import org.lbw.model.internal.settings.Setting;
import org.lbw.model.internal.source.Materials;
import org.lbw.ui.internal.document.AttributeEdits;
import org.lbw.ui.internal.document.Finding;
import org.lbw.ui.internal.document.Labels;
import org.lbw.ui.internal.document.ModelDocument;
import org.lbw.ui.internal.document.Place;
import org.lbw.ui.internal.document.Slot;
import org.lbw.ui.internal.document.StructureEdits;
import org.lbw.ui.internal.look.Icons;
import org.lbw.ui.internal.look.Look;
import org.lbw.ui.internal.look.Tone;
import org.lbw.ui.internal.tree.AddMenu;

/** Makes the rows of the form: a label, a control that fits the attribute's type, and a note below. */
final class Rows {
    private final Composite parent;
    private final ModelDocument document;
    private final List<Runnable> refreshers = new ArrayList<>();
    private final Map<Place, Control> controls = new LinkedHashMap<>();
    private final List<Label> labels = new ArrayList<>();
    private final Runnable changed;

    /** Starts an empty form; {@code changed} runs when a row needs refreshing though the document has not changed. */
    Rows(Composite parent, ModelDocument document, Runnable changed) {
        this.parent = parent;
        this.document = document;
        this.changed = changed;
    }

    /** The control of each attribute, from top to bottom. */
    Map<Place, Control> controls() {
        return controls;
    }

    /** Gives all labels one width, so that the controls line up. */
    void alignLabels() {
        int widest = labels.stream()
                .mapToInt(label -> label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x)
                .max()
                .orElse(0);
        labels.forEach(label -> ((GridData) label.getLayoutData()).widthHint = Math.min(widest, 104));
    }

    void refresh() {
        refreshers.forEach(Runnable::run);
    }

    /** A heading, with help or the findings at these places under it. */
    void heading(Supplier<String> text, String icon, String help, Predicate<Place> places) {
        Composite row = row();
        CLabel label = new CLabel(row, SWT.NONE);
        label.setMargins(0, 0, 0, 0);
        label.setImage(Icons.image(icon));
        label.setFont(Look.font(SWT.BOLD, 1));
        GridDataFactory.fillDefaults()
                .span(PropertyForm.COLUMNS, 1)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .indent(0, refreshers.isEmpty() ? 0 : 6)
                .applyTo(label);
        Note note = new Note(row, document, () -> help);
        refreshers.add(() -> {
            label.setText(Look.literal(text.get()));
            note.refresh(places);
        });
    }

    /** A row for an attribute, whose note shows the findings within a place. */
    void attribute(String label, EObject owner, EAttribute attribute, String help, Place scope) {
        Place place = Place.of(owner, attribute);
        Composite row = row();
        boolean stacked = !Ticks.suits(attribute) && TextField.wantsWholeLine(owner, attribute);
        label(row, label, stacked);
        Supplier<Optional<Finding>> refusal = Optional::empty;
        Class<?> type = attribute.getEAttributeType().getInstanceClass();
        if (!attribute.isMany() && (type == boolean.class || type == Boolean.class)) {
            check(row, place, attribute);
        } else if (!attribute.isMany() && Setting.of(attribute).kind() == Setting.Kind.CHOICE) {
            choice(row, place, attribute);
        } else if (Ticks.suits(attribute)) {
            ((GridData) row.getChildren()[0].getLayoutData()).verticalAlignment = SWT.BEGINNING;
            Ticks ticks = new Ticks(row, document, place, attribute);
            controls.put(place, ticks);
            refreshers.add(ticks::refresh);
        } else {
            TextField field = new TextField(row, document, place, attribute, changed);
            controls.put(place, field.control());
            refreshers.add(field::refresh);
            refusal = field::refusal;
        }
        Note note = new Note(row, document, () -> chosen(place, attribute).orElse(help));
        Supplier<Optional<Finding>> own = refusal;
        refreshers.add(() ->
                own.get().ifPresentOrElse(finding -> note.show(List.of(finding)), () -> note.refresh(scope::contains)));
    }

    private void check(Composite row, Place place, EAttribute attribute) {
        Button box = new Button(row, SWT.CHECK);
        GridDataFactory.swtDefaults().span(2, 1).applyTo(box);
        box.addListener(SWT.Selection, event -> set(place, String.valueOf(box.getSelection())));
        controls.put(place, box);
        refreshers.add(() -> box.setSelection(Boolean.parseBoolean(stored(place, attribute))));
    }

    private void choice(Composite row, Place place, EAttribute attribute) {
        List<String> literals = Setting.of(attribute).choices();
        Combo combo = combo(row, literals, index -> set(place, literals.get(index)));
        controls.put(place, combo);
        refreshers.add(() -> combo.select(literals.indexOf(stored(place, attribute))));
    }

    /** What the product has chosen for a setting that says auto, and why. */
    private Optional<String> chosen(Place place, EAttribute attribute) {
        return Optional.ofNullable(document.at(place))
                .filter(Setting.of(attribute)::isAuto)
                .map(_ -> document.analysis().values().getOrDefault(place, ""))
                .filter(value -> !value.isEmpty())
                .map(value -> "Chosen for you: " + value + ".");
    }

    /** A choice of material, which sets all the settings of an object that take one. */
    void material(EObject object) {
        Place place = Place.of(object);
        MaterialSettings settings = new MaterialSettings(object);
        List<Materials.Material> offered = settings.offered();
        Composite row = row();
        label(row, "Material", false);
        List<String> names = Stream.concat(
                        offered.stream().map(one -> one.name().replace('_', ' ')), Stream.of("other, as given below"))
                .toList();
        Combo combo = combo(row, names, index -> {
            if (index < offered.size()) {
                document.change("Use " + names.get(index), root -> {
                    new MaterialSettings(Objects.requireNonNull(place.in(root))).choose(offered.get(index));
                    return null;
                });
            }
        });
        controls.put(place.with("material"), combo);
        Supplier<Optional<Materials.Material>> present =
                () -> Optional.ofNullable(document.at(place)).flatMap(now -> new MaterialSettings(now).present());
        String help = settings.settings().stream()
                .map(setting -> setting.label().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(" and ", "Sets the ", "."));
        Note note = new Note(
                row,
                document,
                () -> present.get().map(one -> one.description() + ". ").orElse("") + help);
        refreshers.add(() -> {
            combo.select(present.get().map(offered::indexOf).orElse(offered.size()));
            note.show(List.of());
        });
    }

    /** A choice of the class of the object at a place, which may be empty so far. */
    void type(String label, Place slotPlace, Place child, List<EClass> types, boolean optional) {
        Composite row = row();
        label(row, label, false);
        List<String> names = new ArrayList<>(types.stream().map(Labels::of).toList());
        if (optional) {
            names.add("none");
        }
        Combo combo = combo(row, names, index -> {
            EObject owner = Objects.requireNonNull(document.at(slotPlace));
            Slot slot = new Slot(owner, (EReference) Objects.requireNonNull(slotPlace.featureOf(owner)));
            EObject old = document.at(child);
            if (index == types.size()) {
                new StructureEdits(document).clear(slot);
            } else if (old == null || old.eClass() != types.get(index)) {
                new StructureEdits(document).replace(slot, old, types.get(index));
            }
        });
        controls.put(child, combo);
        EObject now = document.at(child);
        combo.select(now == null ? types.size() : types.indexOf(now.eClass()));
    }

    /** Help or findings with no control of their own. */
    void note(String help, Predicate<Place> places) {
        Note note = new Note(parent, document, () -> help);
        refreshers.add(() -> note.refresh(places));
    }

    /** A button that adds to a list, by way of a menu if there is a choice. */
    void adder(Place list, EReference feature) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText("Add " + Labels.of(feature.getEReferenceType()).toLowerCase(Locale.ROOT));
        button.setImage(Icons.image("add"));
        GridDataFactory.swtDefaults().span(PropertyForm.COLUMNS, 1).applyTo(button);
        MenuManager choices = new MenuManager();
        button.addDisposeListener(event -> choices.dispose());
        button.addListener(SWT.Selection, event -> {
            document.flush();
            Slot slot = new Slot(Objects.requireNonNull(document.at(list)), feature);
            List<EClass> types = slot.types();
            if (types.size() == 1) {
                new StructureEdits(document).add(slot, types.getFirst());
            } else {
                choices.removeAll();
                AddMenu.fill(choices, document, slot);
                choices.createContextMenu(button).setVisible(true);
            }
        });
    }

    /** A link that selects an object. */
    void link(EObject object) {
        Place place = Place.of(object);
        Link link = Tone.PLAIN.on(new Link(parent, SWT.NONE));
        GridDataFactory.fillDefaults()
                .span(PropertyForm.COLUMNS, 1)
                .hint(100, SWT.DEFAULT)
                .applyTo(link);
        link.addListener(SWT.Selection, event -> document.select(List.of(place)));
        refreshers.add(() -> Optional.ofNullable(document.at(place))
                .ifPresent(now -> link.setText(
                        "<a>" + Look.linkText(Labels.title(now)) + "</a>  " + Look.linkText(Labels.detail(now)))));
        note("", place::contains);
    }

    private Combo combo(Composite row, List<String> items, IntConsumer chosen) {
        Combo combo = new Combo(row, SWT.READ_ONLY);
        combo.setItems(items.toArray(String[]::new));
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(40, SWT.DEFAULT)
                .applyTo(combo);
        combo.addListener(SWT.Selection, event -> chosen.accept(combo.getSelectionIndex()));
        // Scrolling the form must not change whatever passes under the pointer.
        combo.addListener(SWT.MouseVerticalWheel, event -> {
            event.doit = false;
            scrollForm(event.count);
        });
        return combo;
    }

    private void scrollForm(int lines) {
        for (Composite around = parent; around != null; around = around.getParent()) {
            if (around instanceof ScrolledComposite scroller) {
                scroller.setOrigin(scroller.getOrigin().x, scroller.getOrigin().y - 16 * lines);
                return;
            }
        }
    }

    private void label(Composite row, String text, boolean above) {
        Label label = new Label(row, SWT.WRAP);
        label.setText(Look.literal(text));
        GridDataFactory.swtDefaults().applyTo(label);
        if (!above) {
            labels.add(label);
        }
    }

    private Composite row() {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(PropertyForm.COLUMNS)
                .spacing(8, 1)
                .applyTo(row);
        GridDataFactory.fillDefaults()
                .span(PropertyForm.COLUMNS, 1)
                .grab(true, false)
                .applyTo(row);
        return row;
    }

    private void set(Place place, String text) {
        new AttributeEdits(document).set(place, text, null);
    }

    private String stored(Place place, EAttribute attribute) {
        EObject owner = document.at(place);
        return owner == null ? "" : Labels.text(owner, attribute);
    }
}
