package org.lbw.render.internal.colour;

import org.lbw.render.internal.field.AutoRange;
import org.lbw.render.internal.field.Field;
import org.lbw.render.internal.field.ValueRange;

/** How the values of a field become colours. A complex field has its phase as hue and its magnitude as brightness. */
public record Colouring(ColourMap map, ValueRange range) {
    /** The map and range that suit a field. */
    public static Colouring of(Field field, Theme theme) {
        return new Colouring(mapFor(field, theme), rangeFor(field));
    }

    public static ColourMap mapFor(Field field, Theme theme) {
        if (field.isAngle() || field.kind() == Field.Kind.COMPLEX) {
            return ColourMap.WHEEL;
        }
        if (field.kind() == Field.Kind.SIGNED) {
            return theme.isDark() ? ColourMap.NIGHT : ColourMap.BALANCE;
        }
        return ColourMap.LAGOON;
    }

    public static ValueRange rangeFor(Field field) {
        return field.dimensions() == 1 ? AutoRange.whole(field) : AutoRange.of(field);
    }

    /** The colour of a phase in radians, at a brightness from 0 to 1. */
    public static int ofPhase(double phase, double brightness) {
        return Theme.mix(0, ColourMap.WHEEL.colour(phase / (2 * Math.PI) + 0.5), brightness);
    }

    public int colour(double value) {
        return map.colour(range.fraction(value));
    }

    /** The colour of each sample; {@link Theme#ALARM} where it is no finite number. */
    public int[] colours(Field field) {
        double[] values = field.values();
        int[] table = map.table();
        int[] colours = new int[values.length];
        boolean complex = field.kind() == Field.Kind.COMPLEX;
        double[][] parts = field.components();
        for (int i = 0; i < values.length; i++) {
            double fraction = range.fraction(values[i]);
            if (!Double.isFinite(values[i])) {
                colours[i] = Theme.ALARM;
            } else if (complex) {
                colours[i] = ofPhase(Math.atan2(parts[1][i], parts[0][i]), fraction);
            } else {
                colours[i] = ColourMap.pick(table, fraction);
            }
        }
        return colours;
    }
}
