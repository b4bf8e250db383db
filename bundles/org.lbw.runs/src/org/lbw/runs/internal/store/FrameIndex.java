package org.lbw.runs.internal.store;

import static org.lbw.runs.internal.io.Xml.attribute;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.lbw.runs.internal.io.AtomicFile;
import org.lbw.runs.internal.io.Xml;

/** {@code fields.pvd}: ParaView's list of a run's frames and their times. */
public final class FrameIndex {
    private static final Pattern FILE = Pattern.compile(RunFiles.FIELDS + "/step_(\\d{1,18})\\.vti");

    private FrameIndex() {}

    /** A frame, with its time in case units. */
    public record Entry(long step, double time) {
        /** Its path within the run folder. */
        public String file() {
            return String.format(Locale.ROOT, "%s/step_%09d.vti", RunFiles.FIELDS, step);
        }
    }

    /** The step in the name of a file in {@code fields/}; the least long if it is no frame's. */
    static long stepOf(Path file) {
        Matcher name = FILE.matcher(RunFiles.FIELDS + "/" + file.getFileName());
        return name.matches() ? Long.parseLong(name.group(1)) : Long.MIN_VALUE;
    }

    static void write(Path folder, List<Entry> entries) throws IOException {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\"?>\n")
                .append("<VTKFile type=\"Collection\" version=\"1.0\" byte_order=\"LittleEndian\">\n<Collection>\n");
        for (Entry entry : entries) {
            xml.append("<DataSet" + attribute("timestep", entry.time()) + attribute("file", entry.file()) + "/>\n");
        }
        AtomicFile.write(folder.resolve(RunFiles.FRAME_INDEX), xml + "</Collection>\n</VTKFile>\n");
    }

    /** The frames in order of time. Entries that point outside {@code fields/} are passed over. */
    static List<Entry> read(Path folder) throws IOException {
        Path file = folder.resolve(RunFiles.FRAME_INDEX);
        List<Entry> entries = new ArrayList<>();
        if (!Files.exists(file)) {
            return entries;
        }
        try (InputStream in = Files.newInputStream(file)) {
            for (XMLStreamReader xml = Xml.reader(in); xml.hasNext(); xml.next()) {
                Matcher name = FILE.matcher(xml.isStartElement() ? "" + xml.getAttributeValue(null, "file") : "");
                if (name.matches()) {
                    double time = Double.parseDouble("" + xml.getAttributeValue(null, "timestep"));
                    entries.add(new Entry(Long.parseLong(name.group(1)), time));
                }
            }
        } catch (XMLStreamException | NumberFormatException e) {
            throw new RunFolderException(file + " is damaged.\nRun the case again to get its frames back.", e);
        }
        return entries;
    }
}
