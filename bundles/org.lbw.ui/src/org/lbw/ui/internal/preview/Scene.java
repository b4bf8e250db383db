package org.lbw.ui.internal.preview;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lbw.engine.Face;
import org.lbw.model.Body;
import org.lbw.model.Case;
import org.lbw.model.CaseFactory;
import org.lbw.model.Condition;
import org.lbw.model.Measure;
import org.lbw.model.Physics;
import org.lbw.model.UserField;
import org.lbw.model.internal.edit.Names;
import org.lbw.model.internal.file.CaseFiles;
import org.lbw.model.internal.formula.Formulas;
import org.lbw.model.internal.settings.Setting;
import org.lbw.model.internal.settings.Settings;
import org.lbw.model.internal.source.Numbers;
import org.lbw.runs.internal.plan.Check;
import org.lbw.runs.internal.plan.Plan;
import org.lbw.runs.internal.plan.RunOptions;
import org.lbw.runs.internal.run.Preview;
import org.lbw.runs.internal.run.Snapshot;
import org.lbw.ui.internal.document.Labels;
import org.lbw.ui.internal.document.Place;

/**
 * What the preview draws, worked out in the background.
 *
 * @param state the shown field and the regions at step 0, perhaps on a coarser lattice
 * @param zones for each cell, 0 or the number from 1 of the zone it lies in; empty if the case has no zones
 * @param bodies the place of each solid body by its region, and of each zone by its negated number
 * @param walls what each condition holds on
 * @param extent the domain's size, in words
 */
record Scene(
        Snapshot state, double[] zones, Map<Integer, Place> bodies, List<Wall> walls, List<Mark> marks, String extent) {
    /** Enough for a picture, and few enough to follow typing. */
    private static final long CELLS = 200_000;

    /** A condition, and the faces and the regions of bodies that it names. */
    record Wall(Place place, String label, Set<Face> faces, Set<Integer> regions) {}

    /** A measure's point, or the two ends of its line, in case units. */
    record Mark(Place place, String label, List<double[]> points) {}

    /** The scene of a case, or nothing if the case has errors. */
    static Optional<Scene> of(Case root) {
        Check check = Check.of(root, RunOptions.defaults());
        return check.plan().map(plan -> {
            Map<Integer, Place> bodies = new HashMap<>();
            Map<String, Integer> regions = new HashMap<>();
            plan.bodies().forEach(region -> regions.put(region.name(), region.id()));
            root.getBodies().stream()
                    .filter(body -> regions.containsKey(body.getName()))
                    .forEach(body -> bodies.put(regions.get(body.getName()), Place.of(body)));
            List<Body> zones =
                    root.getBodies().stream().filter(body -> !body.isSolid()).toList();
            zones.forEach(zone -> bodies.put(-1 - zones.indexOf(zone), Place.of(zone)));
            Formulas formulas = check.formulas().orElseThrow();
            Snapshot state = Preview.of(plan, CELLS);
            return new Scene(
                    state, zones(root, zones), bodies, walls(root, regions), marks(root, formulas), extent(plan));
        });
    }

    /** Only formulas see zones, so they are previewed as a field of their own. */
    private static double[] zones(Case root, List<Body> zones) {
        if (zones.isEmpty()) {
            return new double[0];
        }
        Case copy = CaseFiles.copy(root);
        UserField field = CaseFactory.eINSTANCE.createUserField();
        field.setName(Names.unused(copy, "zones"));
        field.setValue("0");
        for (int i = 0; i < zones.size(); i++) {
            field.setValue("max(" + field.getValue() + ", " + (i + 1) + "*inside("
                    + zones.get(i).getName() + "))");
        }
        copy.getFields().add(field);
        copy.setOutput(CaseFactory.eINSTANCE.createOutput());
        copy.getOutput().setShow(field.getName());
        return Check.of(copy, RunOptions.defaults())
                .plan()
                .map(plan -> Preview.of(plan, CELLS).components()[0])
                .orElse(new double[0]);
    }

    private static List<Wall> walls(Case root, Map<String, Integer> regions) {
        List<Wall> walls = new ArrayList<>();
        for (Physics physics : root.getPhysics()) {
            for (Condition condition : physics.getConditions()) {
                Set<Face> faces = Stream.of(Face.values())
                        .filter(face -> condition.getOn().contains(face.name().toLowerCase(Locale.ROOT)))
                        .collect(Collectors.toSet());
                Set<Integer> bodies = condition.getOn().stream()
                        .flatMap(name -> Stream.ofNullable(regions.get(name)))
                        .collect(Collectors.toSet());
                walls.add(new Wall(Place.of(condition), Labels.of(condition.eClass()), faces, bodies));
            }
        }
        return walls;
    }

    private static List<Mark> marks(Case root, Formulas formulas) {
        List<Mark> marks = new ArrayList<>();
        for (Measure measure : root.getMeasures()) {
            List<double[]> points = Settings.of(measure.eClass()).stream()
                    .filter(setting -> setting.kind() == Setting.Kind.VECTOR
                            && setting.unit().equals(Optional.of("m")))
                    .filter(setting -> Formulas.isGiven(measure, setting.attribute()))
                    .map(setting -> Arrays.copyOf(formulas.numbers(measure, setting.attribute()), 3))
                    .toList();
            if (!points.isEmpty()) {
                marks.add(new Mark(Place.of(measure), Labels.title(measure), points));
            }
        }
        return marks;
    }

    private static String extent(Plan plan) {
        return IntStream.range(0, plan.grid().dimensions())
                .mapToObj(axis ->
                        Numbers.brief(plan.grid().size(axis) * plan.scales().dx()))
                .collect(Collectors.joining(" × ", "", plan.scales().isSi() ? " m" : ""));
    }
}
