package org.lbw.runs.internal.run;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.util.List;
import java.util.Optional;
import org.lbw.runs.internal.measure.Monitoring;
import org.lbw.runs.internal.measure.Recording;
import org.lbw.runs.internal.measure.Steadiness;

/** What a run keeps besides its lattice: the changes made, the history, how steady it has been, and what its monitors showed. */
record RunState(Helm helm, Recording recording, Optional<Steadiness> steadiness, Monitoring monitoring) {
    private static final int VERSION = 2;

    void write(WritableByteChannel channel) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream body = new DataOutputStream(bytes);
        List<Steering.Applied> changes = helm.applied();
        body.writeInt(changes.size());
        for (Steering.Applied applied : changes) {
            SteeringCodec.write(applied, body);
        }
        recording.write(body);
        monitoring.write(body);
        body.writeBoolean(steadiness.isPresent());
        if (steadiness.isPresent()) {
            steadiness.get().write(body);
        }
        DataOutputStream out = new DataOutputStream(Channels.newOutputStream(channel));
        out.writeInt(VERSION);
        out.writeInt(bytes.size());
        bytes.writeTo(out);
    }

    /** Reads not a byte more than was written. The run that wrote may have had other stop conditions. */
    void read(ReadableByteChannel channel) throws IOException {
        DataInputStream in = new DataInputStream(Channels.newInputStream(channel));
        int version = in.readInt();
        int size = in.readInt();
        if (version < 1 || version > VERSION || size < 0) {
            throw new IOException(
                    "the saved run has the format " + version + ", but this version reads up to " + VERSION);
        }
        DataInputStream body = new DataInputStream(new ByteArrayInputStream(in.readNBytes(size)));
        for (int count = body.readInt(); count > 0; count--) {
            helm.recall(SteeringCodec.read(body));
        }
        recording.read(body);
        if (version > 1) {
            monitoring.read(body);
        }
        if (body.readBoolean() && steadiness.isPresent()) {
            steadiness.get().read(body);
        }
    }
}
