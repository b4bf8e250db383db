package org.lbw.physics.fluid.flow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.lbw.engine.Face;
import org.lbw.engine.Grid;
import org.lbw.engine.LinkRule;
import org.lbw.engine.Populations;
import org.lbw.engine.Regions;
import org.lbw.engine.SchemeBuilder;
import org.lbw.engine.Stage;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Vec;
import org.lbw.model.CasePackage;
import org.lbw.model.Condition;
import org.lbw.model.problem.Problem;
import org.lbw.model.problem.QuickFix;
import org.lbw.physics.fluid.Equilibrium;
import org.lbw.physics.fluid.Fluid;
import org.lbw.physics.fluid.FluidPackage.Literals;
import org.lbw.physics.fluid.Inflow;
import org.lbw.physics.fluid.Outflow;
import org.lbw.physics.fluid.Pressure;
import org.lbw.physics.fluid.Slip;
import org.lbw.physics.fluid.Sponge;
import org.lbw.physics.fluid.Wall;
import org.lbw.physics.fluid.method.FlowCell;
import org.lbw.physics.fluid.method.FlowRules;
import org.lbw.physics.fluid.method.Interpolation;
import org.lbw.physics.fluid.method.Mirrors;
import org.lbw.physics.fluid.method.SpongeLayer;
import org.lbw.runs.PhysicsContext;
import org.lbw.runs.Range;

/** The conditions of a flow, as rules on its populations. Conditions of other kinds are left to their physics. */
public final class FlowBoundaries {
    /** Where faces meet, the links go to the kind that comes first here. */
    private enum Rank {
        STILL,
        MOVING,
        INFLOW,
        OPEN,
        SLIP
    }

    private record Entry(Rank rank, int region, LinkRule rule) {}

    /** A face or body on which a condition gives the velocity, in lattice units: with its ramp, and as stated. */
    record Driven(Condition condition, int region, Vec velocity, Vec stated) {}

    private final FlowSettings settings;
    private final PhysicsContext context;
    private final Populations f;
    private final FlowRules rules;
    private final Expr wallDensity;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<Integer, Vec> wallVelocities = new TreeMap<>();
    private final Map<Face, Expr> pressures = new TreeMap<>();
    private final Map<Integer, Vec> inflows = new TreeMap<>();
    private final Set<Integer> outlets = new TreeSet<>();
    private final List<Face> mirrors = new ArrayList<>();

    private final List<SpongeLayer> sponges = new ArrayList<>();
    private final List<Driven> driven = new ArrayList<>();

    private final List<Inlet> inlets = new ArrayList<>();
    private final CurvedWalls curved;
    private final QuietOutlet quiet;
    private final LinkRule slip;
    private double topSpeed;

    /**
     * Gives the scheme a rule for every face and body, and the Lees-Edwards planes if there are any.
     *
     * @param cell the moments in terms of the populations
     * @param wallDensity of the fluid that a moving wall drags along
     */
    public FlowBoundaries(
            FlowSettings settings, Populations f, FlowCell cell, Expr wallDensity, Interpolation interpolation) {
        this.settings = settings;
        this.f = f;
        this.wallDensity = wallDensity;
        curved = new CurvedWalls(settings, f, cell, interpolation, mirrors);
        context = settings.context();
        rules = new FlowRules(context.scheme(), cell, new Mirrors(context.scheme(), mirrors));
        quiet = new QuietOutlet(settings, cell);
        slip = rules.slip(mirrors);
        settings.flow().getConditions().forEach(this::add);
        LinkRule still = curved.rule(Vec.ZERO, wallDensity);
        Stream.concat(context.faces().stream(), context.bodies().stream())
                .filter(region -> entries.stream().noneMatch(entry -> entry.region() == region.id()))
                .toList()
                .forEach(region -> entries.add(
                        new Entry(Rank.STILL, region.id(), region.face().isPresent() ? LinkRule.BOUNCE_BACK : still)));
        register();
        // The wall of a duct goes on beyond a face with a given pressure, as it does beyond a mirror.
        context.scheme()
                .mirror(
                        f,
                        Stream.concat(mirrors.stream(), pressures.keySet().stream())
                                .collect(Collectors.toSet()));
        if (!settings.planeSpeed().is(0)) {
            context.scheme().slide(settings.planeSpeed());
            context.scheme().crossing(f, rules.galilean());
        }
        settings.ambient()
                .takeOut(
                        f, cell, context.scheme().position(), settings.upgrade().steps());
        requirePath();
        Set<Integer> walls = walls();
        inlets.forEach(inlet -> inlet.measure(walls));
        context.requireResolvedBodies(walls);
        context.requireResolvedGaps(walls);
    }

    /** The regions on which the fluid does not slip. */
    Set<Integer> walls() {
        return entries.stream()
                .filter(entry -> entry.rank() == Rank.STILL || entry.rank() == Rank.MOVING)
                .map(Entry::region)
                .collect(Collectors.toSet());
    }

    boolean letsSoundOut() {
        return quiet.isUsed() || !sponges.isEmpty();
    }

    /** Adds to a Fluid's collision what its quiet outlets need. */
    public void follow(Stage collision) {
        quiet.follow(collision);
    }

    /** The collided populations, with the pull of any sponges. */
    public List<Expr> absorbed(List<Expr> collided) {
        List<Expr> result = collided;
        for (SpongeLayer sponge : sponges) {
            result = sponge.applyTo(result, rules.cell(), context.scheme());
        }
        return result;
    }

    /** Whether no fluid can enter or leave. */
    public boolean isClosed() {
        return inflows.isEmpty() && outlets.isEmpty();
    }

    /** The velocity of each inflow, by its region. */
    public Map<Integer, Vec> inflows() {
        return Collections.unmodifiableMap(inflows);
    }

    /** The regions of the other faces that fluid can cross. */
    public Set<Integer> outlets() {
        return Collections.unmodifiableSet(outlets);
    }

    /** The regions of the inflows and of the other faces that fluid can cross. */
    public Set<Integer> openings() {
        Set<Integer> all = new TreeSet<>(outlets);
        all.addAll(inflows.keySet());
        return all;
    }

    /** The faces that are mirrors. */
    public List<Face> mirrors() {
        return Collections.unmodifiableList(mirrors);
    }

    /** The velocity of each wall that moves, by its region. */
    public Map<Integer, Vec> wallVelocities() {
        return Collections.unmodifiableMap(wallVelocities);
    }

    /** The pressure of each face that has a given one. */
    public Map<Face, Expr> pressures() {
        return Collections.unmodifiableMap(pressures);
    }

    List<Driven> driven() {
        return Collections.unmodifiableList(driven);
    }

    /** The highest speed that a condition gives, as far as that can be known before the run. */
    public double topSpeed() {
        return topSpeed;
    }

    private void add(Condition condition) {
        Set<Integer> regions = context.regions(condition);
        switch (condition) {
            case Wall wall -> addWall(wall, regions);
            case Inflow inflow -> addInflow(inflow, regions);
            case Equilibrium _ -> {
                Vec velocity = velocity(condition, Literals.EQUILIBRIUM__VELOCITY, Literals.EQUILIBRIUM__RAMP);
                addFarField(condition, velocity);
            }
            case Pressure given -> addPressure(given);
            case Outflow _ -> addOpen(condition, face -> rules.copyAndRescale(face, pressureOn(face)));
            case Sponge sponge -> addSponge(sponge);
            case Slip _ -> {
                mirrors.addAll(faces(condition));
                regions.forEach(region -> entries.add(new Entry(Rank.SLIP, region, slip)));
            }
            default -> {}
        }
    }

    private void addPressure(Pressure given) {
        boolean isFed = settings.flow().getConditions().stream().anyMatch(Inflow.class::isInstance);
        boolean isQuiet = given.isQuiet() && isFed && settings.flow() instanceof Fluid;
        if (given.isQuiet() && !isQuiet) {
            context.report(Problem.error(
                            given,
                            Literals.PRESSURE__QUIET,
                            isFed
                                    ? "only a plain Fluid can have a quiet outlet."
                                    : "a quiet outlet gives way to changes of the flow, so it cannot drive one, and this flow has no Inflow.",
                            "Set quiet to false.")
                    .withFix(QuickFix.set(given, Literals.PRESSURE__QUIET, "")));
        }
        addOpen(given, face -> rules.pressure(face, pressureOn(face), isQuiet ? quiet.excessOn(face) : Expr.ZERO));
    }

    private void addInflow(Inflow inflow, Set<Integer> regions) {
        Inlet inlet = new Inlet(inflow, settings, f);
        inlets.add(inlet);
        Expr ramp = ramp(inflow, Literals.INFLOW__RAMP);
        // With the density of the cell, a fluid that is compressed at its inlet would get too much.
        Expr density = settings.isOfOneDensity() ? wallDensity : rules.cell().inertia();
        for (int region : regions) {
            Vec stated = inlet.stated(region);
            note(inlet.withoutNormal(region), Set.of(region));
            driven.add(new Driven(inflow, region, stated.times(ramp), inlet.withoutNormal(region)));
            Vec velocity = stated.times(ramp).times(inlet.correction(region, curved));
            addWalls(Rank.INFLOW, Set.of(region), velocity, density);
            inflows.put(region, velocity);
        }
    }

    private void addWall(Wall wall, Set<Integer> regions) {
        Vec axis = Vec.of(context.numbers(wall, Literals.WALL__AXIS));
        Expr rotation = context.scalar(wall, Literals.WALL__ROTATION)
                .times(context.scales().dt());
        if (!rotation.is(0)
                && (axis.isZero()
                        || (context.dimensions() < 3 && !Vec.of(2, axis::get).isZero()))) {
            context.report(Problem.error(
                    wall,
                    Literals.WALL__AXIS,
                    "the wall cannot turn about this axis.",
                    "Give an axis that is not 0; in 2D it is (0, 0, 1)."));
        }
        Vec arm = arm(settings.units().toLattice(context.numbers(wall, Literals.WALL__CENTRE)), regions);
        Vec turning = axis.times(rotation.over(axis.length())).cross(arm).times(ramp(wall, Literals.WALL__RAMP));
        Vec velocity =
                velocity(wall, Literals.WALL__VELOCITY, Literals.WALL__RAMP).plus(turning);
        if (!velocity.isZero()) {
            note(velocity, regions);
            WallMotion.check(wall, context, turning);
            regions.forEach(region -> wallVelocities.put(region, velocity));
            addWalls(Rank.MOVING, regions, velocity, wallDensity);
        }
    }

    /** A body turns about the nearest periodic image of the centre. */
    private Vec arm(Vec centre, Set<Integer> regions) {
        Grid grid = context.grid();
        boolean bodies = regions.stream().allMatch(region -> region >= Regions.DRAWN);
        return Vec.of(grid.dimensions(), axis -> {
            Expr arm = context.scheme().position().get(axis).minus(centre.get(axis));
            return bodies && grid.isPeriodic(axis)
                    ? arm.minus(arm.over(grid.size(axis)).plus(0.5).floor().times(grid.size(axis)))
                    : arm;
        });
    }

    private void addWalls(Rank rank, Set<Integer> regions, Vec velocity, Expr density) {
        LinkRule flat = rules.wall(velocity, density, Interpolation.NONE);
        LinkRule onBodies = curved.rule(velocity, density);
        regions.forEach(region ->
                entries.add(new Entry(rank, region, Face.ofRegion(region).isPresent() ? flat : onBodies)));
    }

    private void addSponge(Sponge sponge) {
        Vec velocity = velocity(sponge, Literals.SPONGE__VELOCITY, Literals.SPONGE__RAMP);
        double width = context.number(sponge, Literals.SPONGE__WIDTH)
                / context.scales().dx();
        SchemeBuilder scheme = context.scheme();
        for (Face face : addFarField(sponge, velocity)) {
            sponges.add(
                    new SpongeLayer(face, width, scheme.stored(settings.excessOn(face)), velocity.map(scheme::stored)));
            if (2 * width > context.grid().size(face.axis())) {
                context.report(Problem.warning(
                                sponge,
                                Literals.SPONGE__WIDTH,
                                "the sponge fills more than half of the domain.",
                                "Make it thinner, or the domain longer.")
                        .ofKind("sponge"));
            }
        }
    }

    private List<Face> addFarField(Condition condition, Vec velocity) {
        Map<Expr, LinkRule> byExcess = new HashMap<>();
        Expr inertia = rules.cell().inertia();
        return addOpen(
                condition,
                face -> byExcess.computeIfAbsent(
                        settings.excessOn(face),
                        excess -> rules.equilibrium(excess, inertia.is(1) ? inertia : excess.plus(1), velocity)));
    }

    /** Notes that the face has a given pressure, and gives three times it. */
    private Expr pressureOn(Face face) {
        Expr excess = settings.excessOn(face);
        pressures.put(face, excess.over(3));
        curved.continueBeyond(face);
        return excess;
    }

    private List<Face> addOpen(Condition condition, Function<Face, LinkRule> rule) {
        List<Face> faces = faces(condition);
        for (Face face : faces) {
            entries.add(new Entry(Rank.OPEN, face.region(), rule.apply(face)));
            outlets.add(face.region());
        }
        return faces;
    }

    private List<Face> faces(Condition condition) {
        Set<Integer> regions = context.regions(condition);
        List<Face> faces = regions.stream()
                .sorted()
                .map(Face::ofRegion)
                .flatMap(Optional::stream)
                .toList();
        if (faces.size() < regions.size()) {
            context.report(Problem.error(
                    condition,
                    CasePackage.Literals.CONDITION__ON,
                    "a " + condition.eClass().getName()
                            + " condition works on faces of the domain only, not on a body.",
                    "Name faces such as xmax. A body can be a Wall or an Inflow."));
        }
        return faces;
    }

    private Vec velocity(Condition condition, EAttribute formula, EAttribute ramp) {
        Vec velocity =
                context.vector(condition, formula).times(1 / settings.units().speed());
        note(velocity, context.regions(condition));
        Vec ramped = velocity.times(ramp(condition, ramp));
        context.regions(condition).forEach(region -> driven.add(new Driven(condition, region, ramped, velocity)));
        return ramped;
    }

    private void note(Vec velocity, Set<Integer> regions) {
        Range speeds = context.range(velocity.length(), regions);
        topSpeed = speeds.isKnown() ? Math.max(topSpeed, speeds.max()) : topSpeed;
    }

    /** Rises from 0 to 1 with no jump in its first two derivatives, so that it makes little sound. */
    private Expr ramp(Condition condition, EAttribute duration) {
        double time = context.number(condition, duration);
        Expr s = time > 0 ? context.time().over(time).min(Expr.ONE) : Expr.ONE;
        return s.cubed().times(s.times(s.times(6).minus(15)).plus(10));
    }

    /** Regions with the same rule share their links' kernels. */
    private void register() {
        Map<LinkRule, Set<Integer>> regionsByRule = new LinkedHashMap<>();
        entries.stream()
                .sorted(Comparator.comparing(Entry::rank).thenComparing(Entry::region))
                .forEach(entry -> regionsByRule
                        .computeIfAbsent(yieldingToInflows(entry), _ -> new TreeSet<>())
                        .add(entry.region()));
        // A closed domain keeps its mass exactly in another way: see MassKeeper.
        regionsByRule.forEach((rule, regions) ->
                context.scheme().boundary(f, regions, isClosed() ? rule : curved.tightened(rule, regions)));
    }

    /**
     * A link through the edge of a wall and an inflow counts for the wall, whose friction it is part of. But it carries
     * the inflow's velocity, or the flow rate would be short.
     */
    private LinkRule yieldingToInflows(Entry wall) {
        LinkRule rule = wall.rule();
        if (wall.rank().compareTo(Rank.INFLOW) >= 0
                || Face.ofRegion(wall.region()).isEmpty()) {
            return rule;
        }
        for (Entry entry : entries) {
            Optional<Face> inlet = Face.ofRegion(entry.region()).filter(_ -> entry.rank() == Rank.INFLOW);
            LinkRule otherwise = rule;
            rule = inlet.map(face -> rules.whereThrough(face, entry.rule(), otherwise))
                    .orElse(rule);
        }
        return rule;
    }

    private void requirePath() {
        Set<Integer> entrances = inflows.keySet();
        Set<Integer> all = openings();
        Set<Integer> from = entrances.isEmpty() || outlets.isEmpty()
                ? all.stream().limit(1).collect(Collectors.toSet())
                : entrances;
        all.removeAll(from);
        if (!all.isEmpty()) {
            context.requirePath(
                    from,
                    all,
                    Problem.error(
                            settings.flow(),
                            CasePackage.Literals.PHYSICS__CONDITIONS,
                            "the solids leave no path from the inlet to the outlet.",
                            "Check the bodies' sizes and a file's threshold or invert, or use smaller cells to open narrow gaps."));
        }
    }
}
