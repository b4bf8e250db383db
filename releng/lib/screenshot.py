"""screenshot.py XWD PNG: converts the file in which Xvfb keeps a screen of 24 bits, padded to 32."""

import struct
import sys
import zlib


def chunk(kind: bytes, data: bytes) -> bytes:
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


with open(sys.argv[1], "rb") as source:
    dump = source.read()
header = struct.unpack_from(">25I", dump)  # XWDFileHeader, in X11/XWDFile.h
width, height, big_endian, stride = header[4], header[5], header[7], header[12]
start = header[0] + 12 * header[19]  # past the colour map
rows = bytearray()
for y in range(height):
    pixels = dump[start + y * stride : start + y * stride + 4 * width]
    row = bytearray(1 + 3 * width)
    for channel, place in enumerate((1, 2, 3) if big_endian else (2, 1, 0)):
        row[1 + channel :: 3] = pixels[place::4]
    rows += row
with open(sys.argv[2], "wb") as png:
    png.write(b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", struct.pack(">2I5B", width, height, 8, 2, 0, 0, 0)))
    png.write(chunk(b"IDAT", zlib.compress(rows)) + chunk(b"IEND", b""))
