package org.lbw.render.internal.volume;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lbw.render.internal.colour.ColourMap;
import org.lbw.render.internal.colour.Colouring;
import org.lbw.render.internal.colour.Theme;
import org.lbw.render.internal.field.AutoRange;
import org.lbw.render.internal.field.Field;
import org.lbw.render.internal.field.ValueRange;

/** Gives each field of a picture one colouring, and different fields different colour maps as far as there are any. */
public final class Palette {
    private final Map<String, ValueRange> fixed;
    private final Map<String, Colouring> chosen = new HashMap<>();
    private final Map<String, ValueRange> natural = new HashMap<>();

    /** The fixed ranges are by the {@linkplain Field#valueName name} of the values. */
    public Palette(Map<String, ValueRange> fixed) {
        this.fixed = Map.copyOf(fixed);
    }

    /** Settles the colours of a field. */
    public Palette with(Field field, Colouring colouring) {
        chosen.put(field.valueName(), colouring);
        return this;
    }

    /** The range that each field which it has coloured would have by itself, unless that is the same everywhere. */
    public Map<String, ValueRange> ranges() {
        return Map.copyOf(natural);
    }

    /** The range of a field: the fixed one, or else that which suits these samples. */
    public ValueRange range(Field samples) {
        return range(
                samples,
                new Spread(Colouring.rangeFor(samples), Spread.of(samples).isLevel()));
    }

    ValueRange range(Field field, Spread spread) {
        if (!spread.isLevel()) {
            natural.merge(field.valueName(), spread.range(), ValueRange::union);
        }
        return fixed.getOrDefault(field.valueName(), spread.range());
    }

    /** Shading darkens a surface, so its signed fields get the map with the light middle in either theme. */
    Colouring colouring(Field field, Spread spread) {
        return chosen.computeIfAbsent(field.valueName(), _ -> {
            ColourMap suited = Colouring.mapFor(field, Theme.PAPER);
            ColourMap map = Stream.of(suited, ColourMap.EMBER, ColourMap.LAGOON, ColourMap.GREY)
                    .filter(one ->
                            one == ColourMap.WHEEL || chosen.values().stream().noneMatch(other -> other.map() == one))
                    .findFirst()
                    .orElse(suited);
            return new Colouring(map, range(field, spread));
        });
    }

    /** The range that suits some samples, and whether they are all the same. */
    record Spread(ValueRange range, boolean isLevel) {
        static Spread of(Field samples) {
            boolean isLevel = IntStream.range(0, samples.regions().length)
                            .filter(i -> !samples.isSolid(i))
                            .mapToDouble(samples::value)
                            .distinct()
                            .limit(2)
                            .count()
                    < 2;
            return new Spread(AutoRange.of(samples), isLevel);
        }
    }
}
