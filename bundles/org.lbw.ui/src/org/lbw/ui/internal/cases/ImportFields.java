package org.lbw.ui.internal.cases;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.lbw.model.CasePackage.Literals;
import org.lbw.model.internal.formula.Parameters;
import org.lbw.model.internal.settings.Setting;

/** The questions of the import dialog, which depend on the kind of file and on the units of the case. */
final class ImportFields extends Composite {
    private static final List<Map.Entry<String, String>> UNITS = List.of(
            Map.entry("millimetres", "1[mm]"),
            Map.entry("centimetres", "1[cm]"),
            Map.entry("metres", "1[m]"),
            Map.entry("micrometres", "1[um]"),
            Map.entry("inches", "1[in]"));

    /** Files that are nothing but values, and so cannot say how those are laid out. */
    private static final String HEADLESS = "(?i).*\\.(raw|bin|dat|txt)(\\.(gz|zip))?";

    private final Path file;
    private final EClass type;
    private final Runnable changed;
    private final Supplier<String> length;
    private final Map<String, Supplier<String>> settings = new LinkedHashMap<>();
    private final Map<GeometryImport.Placement, Button> placements = new EnumMap<>(GeometryImport.Placement.class);
    private BooleanSupplier isStack = () -> false;

    ImportFields(Composite parent, Parameters parameters, Path file, EClass type, Runnable changed) {
        super(parent, SWT.NONE);
        this.file = file;
        this.type = type;
        this.changed = changed;
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .spacing(16, 0)
                .applyTo(this);
        Composite left = column(2);
        boolean isMesh = type.equals(Literals.MESH);
        length = isMesh ? askForUnit(left, parameters) : askAboutScan(left, parameters);
        Composite right = column(1);
        for (GeometryImport.Placement placement : GeometryImport.Placement.values()) {
            placements.put(placement, button(right, SWT.RADIO, placement.label));
        }
        // A case that has bodies has had its domain made for them.
        GeometryImport.Placement fitted = isMesh ? GeometryImport.Placement.AROUND : GeometryImport.Placement.TIGHT;
        Objects.requireNonNull(placements.get(
                        parameters.root().getBodies().isEmpty() ? fitted : GeometryImport.Placement.CENTRE))
                .setSelection(true);
    }

    GeometryImport answers() {
        Map<String, String> values = new LinkedHashMap<>();
        settings.forEach((name, text) -> values.put(name, text.get()));
        return new GeometryImport(
                isStack.getAsBoolean() ? file.resolveSibling("") : file,
                type,
                length.get(),
                values,
                placements.entrySet().stream()
                        .filter(choice -> choice.getValue().getSelection())
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElse(GeometryImport.Placement.KEEP));
    }

    private Supplier<String> askForUnit(Composite area, Parameters parameters) {
        if (!parameters.isSi()) {
            double third = Arrays.stream(parameters.size()).min().orElse(0) / parameters.dx() / 3;
            Text cells = text(area, "Cells &across it:", "");
            cells.setText(Long.toString(Math.clamp(Math.round(third), 8, 32)));
            return cells::getText;
        }
        Combo unit = combo(
                area, "The file's &unit:", UNITS.stream().map(Map.Entry::getKey).toList());
        return () -> UNITS.get(unit.getSelectionIndex()).getValue();
    }

    private Supplier<String> askAboutScan(Composite area, Parameters parameters) {
        boolean isImage = type.equals(Literals.IMAGE);
        Text side = text(
                area,
                (isImage ? "&Pixel size" : "&Voxel size") + (parameters.isSi() ? ", as 5 um:" : ":"),
                parameters.isSi() ? "the file's, or one cell" : "one cell");
        if (String.valueOf(file.getFileName()).matches(HEADLESS)) {
            Text size = text(area, "Voxels along x, y, &z:", "such as 200, 200, 100");
            settings.put(
                    "size",
                    () -> size.getText()
                            .strip()
                            .replaceAll("(?<=\\d)[\\s,x×]+(?=\\d)", ", ")
                            .replaceFirst("^\\d.*,.*", "($0)"));
            Combo sample =
                    combo(area, "Stored as:", Setting.of(Literals.VOXELS__TYPE).choices());
            settings.put("type", sample::getText);
        }
        Text pore = text(area, "P&ore values:", isImage ? "the light ones" : "the low ones");
        settings.put("pore", pore::getText);
        Text threshold = text(area, "Or a &threshold:", isImage ? "darker is solid" : "higher is solid");
        settings.put("threshold", threshold::getText);
        if (isImage && parameters.dimensions() == 3 && Files.isRegularFile(file)) {
            Button stack = button(area, SWT.CHECK, "It is one slice: take all pictures in its &folder");
            GridDataFactory.swtDefaults().span(2, 1).applyTo(stack);
            isStack = stack::getSelection;
        }
        return () -> side.getText().strip().replaceFirst("^([\\d.]+(?:[eE][-+]?\\d+)?)\\s*(\\p{L}+)$", "$1[$2]");
    }

    private Composite column(int columns) {
        Composite column = new Composite(this, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(8, 4).applyTo(column);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(column);
        return column;
    }

    private Text text(Composite area, String label, String hint) {
        new Label(area, SWT.NONE).setText(label);
        Text text = new Text(area, SWT.BORDER);
        text.setMessage(hint);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
        text.addModifyListener(event -> changed.run());
        return text;
    }

    private Combo combo(Composite area, String label, List<String> items) {
        new Label(area, SWT.NONE).setText(label);
        Combo combo = new Combo(area, SWT.READ_ONLY);
        combo.setItems(items.toArray(String[]::new));
        combo.select(0);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(combo);
        combo.addListener(SWT.Selection, event -> changed.run());
        return combo;
    }

    private Button button(Composite area, int style, String label) {
        Button button = new Button(area, style);
        button.setText(label);
        button.addListener(SWT.Selection, event -> changed.run());
        return button;
    }
}
