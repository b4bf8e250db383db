package org.lbw.runs.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.lbw.model.Shape;

/** A change to a run that is under way. All numbers are in case units. */
public sealed interface Steering {
    /** A new value for a steerable parameter. */
    record SetParameter(String name, double value) implements Steering {}

    /** Makes the cells of a shape a wall. The shape is in no case, and nobody changes it afterwards. */
    record Draw(Shape shape) implements Steering {}

    /** Opens the cells of a shape, be they drawn or a body's. */
    record Erase(Shape shape) implements Steering {}

    /** Takes back the latest so many drawn and erased shapes that still stand. The state does not go back. */
    record Undo(int shapes) implements Steering {}

    /**
     * Disturbs the state around a point.
     *
     * @param amplitude a pure number, such as 0.01 for a change by one per cent
     */
    record Poke(List<Double> centre, double radius, double amplitude) implements Steering {}

    /** Adds a formula of fields at a point to the series. */
    record AddProbe(String name, List<Double> at, String formula) implements Steering {}

    /** A change that was made after so many steps. */
    record Applied(long step, Steering change) {}

    /** The drawn and erased shapes among some changes, without those that were taken back. */
    static List<Steering> walls(List<Applied> changes) {
        List<Steering> walls = new ArrayList<>();
        for (Applied applied : changes) {
            if (applied.change() instanceof Undo(int shapes)) {
                walls.subList(walls.size() - shapes, walls.size()).clear();
            } else if (applied.change() instanceof Draw || applied.change() instanceof Erase) {
                walls.add(applied.change());
            }
        }
        return walls;
    }
}
