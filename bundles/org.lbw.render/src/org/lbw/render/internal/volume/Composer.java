package org.lbw.render.internal.volume;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lbw.render.internal.colour.Colouring;
import org.lbw.render.internal.field.Axis;
import org.lbw.render.internal.field.Field;
import org.lbw.render.internal.field.ValueRange;
import org.lbw.render.internal.surface.Mesh;
import org.lbw.render.internal.surface.Scene;
import org.lbw.render.internal.surface.Surface;
import org.lbw.render.internal.surface.Surface.Finish;
import org.lbw.render.internal.volume.VolumeData.Role;
import org.lbw.render.internal.volume.VolumeStyle.Feature;

/**
 * Makes the scenes of one domain, for a view and for files alike. It keeps each surface for as long as that holds, so
 * turning a scene or moving its cut plane makes little anew. For one thread.
 */
public final class Composer {
    private static final int SOLID = 0xC3C8D0;
    private static final int GLASS = 0xA9B8CC;
    private static final int LINE = 0xF2F4F7;
    private static final int POSITIVE = 0xEE7040;
    private static final int NEGATIVE = 0x3F93EA;
    private static final int MOST_FORCES = 6;

    /** A field at the vertices of a mesh. */
    private record Reading(Field values, Palette.Spread spread) {}

    private final List<Axis> domain;
    private final Form form;
    private final Memo<Mesh> meshes = new Memo<>();
    private final Memo<Surface> surfaces = new Memo<>();
    private final Memo<Reading> readings = new Memo<>();
    private final Memo<Palette.Spread> spreads = new Memo<>();
    private final Memo<Vortices> vortices = new Memo<>();
    private short[] regions = new short[0];
    private @Nullable Scenery scenery;

    public Composer(List<Axis> domain, Form form) {
        this.domain = List.copyOf(domain);
        this.form = form;
    }

    public Scene compose(VolumeData data, VolumeStyle style, Palette palette) {
        if (scenery == null || !Arrays.equals(regions, data.solids().regions())) {
            scenery = new Scenery(data.solids(), form, domain);
        }
        regions = data.solids().regions();
        Scene scene = new Composition(scenery, data, style, palette).make();
        Stream.of(meshes, surfaces, readings, spreads, vortices).forEach(Memo::sweep);
        return scene;
    }

    /** The value of Q at which the vortex cores of the last scene's flow are drawn; empty if it has none. */
    public OptionalDouble vortexLevel(Field flow, VolumeStyle.Level level) {
        return level.isFraction() ? vorticesOf(flow).level(level.number()) : OptionalDouble.of(level.number());
    }

    private Vortices vorticesOf(Field flow) {
        Optional<Scenery> solids = Optional.ofNullable(scenery);
        return vortices.get(() -> Vortices.of(flow, domain, solids.flatMap(Scenery::bounds)), flow, solids);
    }

    private Mesh isosurface(Field volume, double level) {
        return meshes.get(
                () -> {
                    float[] heights = new float[volume.regions().length];
                    // Heights are relative, lest tiny values vanish in float.
                    double scale = level == 0 ? 1 : 1 / Math.abs(level);
                    for (int i = 0; i < heights.length; i++) {
                        heights[i] = volume.isSolid(i) ? Float.NaN : (float) ((volume.value(i) - level) * scale);
                    }
                    return Block.of(volume, domain).zeroLevel(heights).withSmoothedNormals(1);
                },
                volume,
                level);
    }

    private Surface plain(Mesh mesh, Finish finish, int colour) {
        return surfaces.get(() -> new Surface(mesh, finish, colour), mesh, finish, colour);
    }

    private final class Composition {
        private final Scenery bodies;
        private final VolumeData data;
        private final VolumeStyle style;
        private final Palette palette;
        private final Scene scene = new Scene(domain);

        Composition(Scenery bodies, VolumeData data, VolumeStyle style, Palette palette) {
            this.bodies = bodies;
            this.data = data;
            this.style = style;
            this.palette = palette;
        }

        Scene make() {
            bodies.focus().ifPresent(scene::focus);
            if (style.shows(Feature.CUT_PLANE)) {
                addCutPlane();
            }
            if (style.solids() != VolumeStyle.Solids.HIDDEN) {
                addSolids();
            }
            data.volume(Role.FLOW).filter(_ -> style.shows(Feature.STREAMLINES)).ifPresent(this::addStreamlines);
            data.volume(Role.ISOSURFACE)
                    .filter(_ -> style.shows(Feature.ISOSURFACE))
                    .ifPresent(this::addIsosurfaces);
            data.volume(Role.FLOW).filter(_ -> style.shows(Feature.VORTICES)).ifPresent(this::addVortices);
            if (style.shows(Feature.FORCES)) {
                addForces();
            }
            return scene;
        }

        private void addCutPlane() {
            Field slice = data.slice();
            // Colours are blended over triangles, which must be small for that to pass for bilinear.
            int parts = Math.clamp((long) Math.sqrt(20_000.0 / slice.regions().length), 1, 4);
            double step = Block.of(slice, domain).step() / parts;
            Mesh plane =
                    meshes.get(() -> Section.of(data.cut(), domain, step, bodies::isOpen), bodies, data.cut(), step);
            scene.add(coloured(plane, Finish.CUT, slice, 0));
            Axis across = domain.get(data.cut().axis());
            double place = across.start() + data.cut().place() * across.spacing();
            scene.key()
                    .note("Cut at " + across.name() + " = " + Captions.quantity(place, across.spacing(), across.unit())
                            + ", coloured by " + slice.valueName());
        }

        private void addSolids() {
            Optional<Field> field =
                    data.volume(Role.ON_BODIES).filter(_ -> !bodies.solids().isEmpty());
            field.ifPresent(shown -> {
                palette.colouring(shown, spreads.get(() -> spreadOnSolids(shown), bodies, shown));
                scene.key().note("Bodies, coloured by " + shown.valueName());
            });
            for (Scenery.Solid solid : bodies.solids()) {
                boolean isCut = style.solids() == VolumeStyle.Solids.CUT
                        || style.solids() == VolumeStyle.Solids.AUTO && solid.enclosure() == Enclosure.POROUS;
                Finish finish = isCut ? Finish.BACKDROP : finish(solid.enclosure(), field.isPresent());
                Consumer<Surface> add = isCut ? surface -> scene.addBehind(data.cut(), surface) : scene::add;
                int colour = finish == Finish.GLASS ? GLASS : SOLID;
                add.accept(field.map(shown -> coloured(solid.wetted(), finish, shown, 0.5))
                        .orElseGet(() -> plain(solid.wetted(), finish, colour)));
                if (finish != Finish.WALL) {
                    solid.caps().forEach(cap -> add.accept(plain(cap, finish, colour)));
                }
                if (isCut) {
                    scene.add(plain(
                            meshes.get(() -> bodies.section(solid, data.cut()), solid, data.cut()), finish, colour));
                }
            }
        }

        /** That of the largest part, or else of the largest solid, so that a tunnel's walls do not wash out its model. */
        private Palette.Spread spreadOnSolids(Field field) {
            Scenery.Solid chief = bodies.solids().stream()
                    .filter(solid -> solid.enclosure() == Enclosure.PART)
                    .findFirst()
                    .orElse(bodies.solids().getFirst());
            return read(chief.wetted(), field, 0.5).spread();
        }

        private Finish finish(Enclosure enclosure, boolean isColoured) {
            Finish clear = isColoured ? Finish.TRANSLUCENT : Finish.GLASS;
            return switch (style.solids()) {
                case OPAQUE -> Finish.OPAQUE;
                case TRANSLUCENT -> clear;
                default ->
                    enclosure == Enclosure.PART ? Finish.OPAQUE : enclosure == Enclosure.WALL ? Finish.WALL : clear;
            };
        }

        private void addStreamlines(Field flow) {
            double diagonal = domain.stream().mapToDouble(Axis::count).reduce(0, Math::hypot);
            double radius = diagonal
                    / 800
                    / bodies.focus().map(Scene.Focus::magnification).orElse(1.0);
            Mesh tubes = meshes.get(() -> Tubes.of(FlowLines.of(flow, domain, bodies), radius), flow, bodies);
            // In the colours of a plane that lies behind them, they would hardly be seen.
            boolean isPale = style.shows(Feature.CUT_PLANE) && !bodies.has(Enclosure.POROUS);
            add(
                    tubes,
                    Finish.OPAQUE,
                    Optional.of(flow).filter(_ -> !isPale),
                    LINE,
                    isPale ? "Streamlines of " + flow.name() : "Streamlines");
        }

        /** A signed field gets a surface of each sign, unless a value is given. */
        private void addIsosurfaces(Field volume) {
            ValueRange range = palette.range(volume, spreads.get(() -> Palette.Spread.of(volume), volume));
            VolumeStyle.Level wanted = style.isosurface();
            boolean isSigned = volume.kind() == Field.Kind.SIGNED && range.min() < 0 && range.max() > 0;
            List<Double> levels = !wanted.isFraction()
                    ? List.of(wanted.number())
                    : isSigned
                            ? List.of(wanted.number() * range.max(), wanted.number() * range.min())
                            : List.of(range.at(wanted.number()));
            for (double level : levels) {
                add(
                        isosurface(volume, level),
                        style.shows(Feature.TRANSLUCENT) ? Finish.TRANSLUCENT : Finish.OPAQUE,
                        data.volume(Role.ON_ISOSURFACES),
                        isSigned && level < 0 ? NEGATIVE : POSITIVE,
                        volume.valueName() + " = " + Captions.quantity(level, range.span(), volume.unit()));
            }
        }

        private void addVortices(Field flow) {
            OptionalDouble level = vortexLevel(flow, style.vortices());
            if (level.isEmpty()) {
                scene.key().note("Vortex cores: none");
                return;
            }
            Field q = vorticesOf(flow).q();
            double value = level.getAsDouble();
            add(
                    isosurface(q, value),
                    Finish.FADING,
                    data.volume(Role.ON_ISOSURFACES).or(() -> Optional.of(flow)),
                    SOLID,
                    "Vortex cores at Q = " + Captions.quantity(value, value, q.unit()));
        }

        private void add(Mesh mesh, Finish finish, Optional<Field> tint, int colour, String label) {
            if (mesh.isEmpty()) {
                scene.key().note(label + ": nowhere");
            } else if (tint.isPresent()) {
                scene.add(cleared(coloured(mesh, finish, tint.get(), 0)));
                scene.key().note(label + ", coloured by " + tint.get().valueName());
            } else {
                scene.add(cleared(plain(mesh, finish, colour)));
                scene.key().swatch(colour, label);
            }
        }

        private Surface cleared(Surface surface) {
            if (surface.finish() == Finish.OPAQUE
                    || !bodies.has(Enclosure.PART)
                    || style.solids() == VolumeStyle.Solids.HIDDEN) {
                return surface;
            }
            return surfaces.get(
                    () -> {
                        int[] colours = IntStream.range(0, surface.mesh().vertices())
                                .map(surface::colour)
                                .toArray();
                        bodies.clearNearParts(surface.mesh(), colours);
                        return new Surface(surface.mesh(), surface.finish(), colours);
                    },
                    surface,
                    bodies);
        }

        private void addForces() {
            List<VolumeData.Force> forces = data.forces().stream()
                    .filter(force -> force.size() > 0 && Double.isFinite(force.size()))
                    .sorted(Comparator.comparingDouble(force -> -force.size()))
                    .limit(MOST_FORCES)
                    .toList();
            for (VolumeData.Force force : forces) {
                scene.arrow(
                        force.position(),
                        force.force().stream()
                                .mapToDouble(part -> part / forces.getFirst().size())
                                .toArray(),
                        force.label());
                scene.key().note("Force on " + force.body() + ": " + Captions.vector(force.force(), force.unit()));
            }
            if (forces.isEmpty()) {
                scene.key().note("Forces: none");
            }
        }

        private Reading read(Mesh mesh, Field field, double lift) {
            return readings.get(
                    () -> {
                        Field values = new Sampler(field, domain).on(mesh, lift);
                        return new Reading(values, Palette.Spread.of(values));
                    },
                    mesh,
                    field);
        }

        private Surface coloured(Mesh mesh, Finish finish, Field field, double lift) {
            Reading reading = read(mesh, field, lift);
            Colouring colouring = palette.colouring(field, reading.spread());
            scene.key().bar(field, colouring);
            return surfaces.get(
                    () -> {
                        int[] colours = colouring.colours(reading.values());
                        Arrays.setAll(colours, vertex -> reading.values().isSolid(vertex) ? SOLID : colours[vertex]);
                        return new Surface(mesh, finish, colours);
                    },
                    mesh,
                    finish,
                    field,
                    colouring);
        }
    }
}
