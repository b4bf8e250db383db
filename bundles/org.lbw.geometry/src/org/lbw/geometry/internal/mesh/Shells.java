package org.lbw.geometry.internal.mesh;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lbw.geometry.internal.shapes.Line;
import org.lbw.geometry.internal.shapes.Point;

/**
 * Decides which connected pieces of a closed surface are solids and which are cavities. A piece is a cavity if it lies
 * wholly within a solid, unless the file clearly has both facing outwards. Every other piece is a solid, even one that
 * is inside out.
 */
final class Shells {
    private static final class Shell {
        /** The vertices that reach furthest down and up each axis. */
        private final Point[] extremes = new Point[6];

        private double volume;
        private boolean doubtful;
        private boolean cavity;

        boolean facesOutwards() {
            return volume >= 0 && !doubtful;
        }

        double size() {
            return Math.abs(volume);
        }

        void reach(Point point) {
            for (int i = 0; i < extremes.length; i++) {
                if (extremes[i] == null || point.get(i / 2) > extremes[i].get(i / 2) == (i % 2 == 1)) {
                    extremes[i] = point;
                }
            }
        }
    }

    private final TriangleTree tree;
    private final byte[] signs;
    private final Shell[] shellOf;
    private final List<Shell> shells = new ArrayList<>();

    private Shells(Surface surface, TriangleTree tree, byte[] signs, BitSet doubtful) {
        this.tree = tree;
        this.signs = signs;
        this.shellOf = new Shell[surface.triangles()];
        Groups groups = new Groups(surface.vertices());
        for (int side = 0; side < surface.corners.length; side++) {
            groups.join(surface.tail(side), surface.head(side));
        }
        Shell[] byLeader = new Shell[surface.vertices()];
        for (int triangle = 0; triangle < shellOf.length; triangle++) {
            int leader = groups.leader(surface.tail(3 * triangle));
            if (byLeader[leader] == null) {
                byLeader[leader] = new Shell();
                shells.add(byLeader[leader]);
            }
            Shell shell = byLeader[leader];
            Point arm = surface.corner(3 * triangle).minus(surface.vertex(leader));
            shell.volume += signs[triangle] * arm.dot(surface.area(triangle)) / 3;
            shell.doubtful |= doubtful.get(triangle);
            shellOf[triangle] = shell;
        }
    }

    /** Changes the signs so that solids face outwards and cavities inwards. */
    static void turnOutwards(Surface surface, TriangleTree tree, byte[] signs, BitSet doubtful) {
        new Shells(surface, tree, signs, doubtful).turn(surface);
    }

    private void turn(Surface surface) {
        if (shells.stream().allMatch(Shell::facesOutwards)) {
            return;
        }
        for (int corner = 0; corner < surface.corners.length; corner++) {
            shellOf[corner / 3].reach(surface.corner(corner));
        }
        shells.sort(Comparator.comparingDouble(Shell::size).reversed());
        for (Shell shell : shells) {
            shell.cavity = innermostRound(shell)
                    .filter(outer -> !outer.cavity && !(outer.facesOutwards() && shell.facesOutwards()))
                    .isPresent();
        }
        for (int triangle = 0; triangle < signs.length; triangle++) {
            if (shellOf[triangle].cavity != shellOf[triangle].volume < 0) {
                signs[triangle] = (byte) -signs[triangle];
            }
        }
    }

    private Optional<Shell> innermostRound(Shell shell) {
        List<Shell> outer = holding(shell.extremes[0]);
        outer.removeIf(other -> other.size() <= shell.size());
        for (int i = 1; i < shell.extremes.length && !outer.isEmpty(); i++) {
            outer.retainAll(holding(shell.extremes[i]));
        }
        return outer.stream().min(Comparator.comparingDouble(Shell::size));
    }

    private List<Shell> holding(Point point) {
        Map<Shell, Integer> winding = new LinkedHashMap<>();
        tree.cross(
                new Ray(new Line(point, Point.unit(0), 0, 0)),
                (triangle, _, entry) -> winding.merge(shellOf[triangle], entry * signs[triangle], Integer::sum));
        winding.values().removeIf(turns -> turns == 0);
        return new ArrayList<>(winding.keySet());
    }
}
